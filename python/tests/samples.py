from html.parser import HTMLParser

BIRDS = "1 Vögel 2 nsubj\n2 singen 0 root\n"
LETTER = """1 A 2 det
2 letter 3 nsubj
3 came 0 root
4 today 3 obl
5 from 7 case
6 my 7 det
7 aunt 2 nmod
"""
PARTIAL = "Frogs croak loudly\nnsubj(croak, Frogs)\n"
CYCLE = "1 egg _ _ _ _ 2 dep _ _\n2 hen _ _ _ _ 1 dep _ _\n3 lay _ _ _ _ 0 root _ _\n"
HOSTILE = '"></span></arc-scope><script>alert(1)</script>&amp;'


def tags(markup, name):
    """The attributes of each element with this name."""
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tag == name and found.append(dict(attributes))
    parser.feed(markup)
    return found
