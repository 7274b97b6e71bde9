import json
from html import escape

import pytest
from markdown import markdown
from samples import BIRDS, tags

from arcscope._blocks import Block, Defaults
from arcscope._markdown import Fences

ROWS = "1\tNew York\t0\n\n1\t*b*\t0\n"
FENCE = f"```conllu\n{ROWS}```\n"


def drawn(fence):
    return f'<tree code="{escape(json.dumps(fence[:4]))}"></tree>'


@pytest.fixture(params=[["fenced_code"], ["fenced_code", "codehilite"], ["pymdownx.superfences"]])
def convert(request):
    return lambda text: markdown(text, extensions=[*request.param, "admonition", Fences(drawn)])


def fences(html):
    return [json.loads(tag["code"]) for tag in tags(html, "tree")]


def within(margin):
    return "".join(margin + line for line in FENCE.splitlines(keepends=True))


@pytest.mark.parametrize(
    "text",
    [f"Text\n{FENCE}More", f"!!! note\n\n{within('    ')}", within("> "), f"- ```python\n  1\n  ```\n\n{FENCE}"],
)
def test_a_fence_keeps_its_rows_wherever_it_stands(convert, text):
    assert fences(convert(text)) == [[ROWS, None, None, []]]


@pytest.mark.parametrize(
    "item",
    [
        f"- Item\n\n{within('    ')}",
        f"- Item\n{within('  ')}",
        f"1. Item\n   goes on\n\n{within('   ')}",
        f"- Outer\n    - Item\n\n{within('      ')}",
        f"> - Item\n>\n{within('>   ')}",
        "- " + within("  ").lstrip(),
        "1. " + within("   ").lstrip(),
    ],
)
def test_a_fence_stays_in_its_list_item(convert, item):
    html = convert(item)
    assert fences(html) == [[ROWS, None, None, []]]
    assert html.index("<tree") < html.index("</li>")


@pytest.mark.parametrize(
    ("info", "expected"),
    [
        ("{ .conllu }", [None, None, []]),
        ('{.sdparse .wide #ex-1 title="A {b} .source"}', ["A {b} .source", "ex-1", ["wide"]]),
        ("conllu title='A' id=\"b\"", ["A", "b", []]),
        ("{ #b .conllu }", [None, "b", []]),
    ],
)
def test_a_fence_keeps_its_title_and_id(convert, info, expected):
    assert fences(convert(f"``` {info}\n{ROWS}```")) == [[ROWS, *expected]]


@pytest.mark.parametrize(
    "text",
    [
        f"````markdown\n{FENCE}````",
        f"Text\n\n{within('    ')}",
        f"```python\n{ROWS}```",
        f"``` {{ .conllu .source }}\n{ROWS}```",
        f"<!--\n{FENCE}-->",
    ],
)
def test_other_code_stays_code(convert, text):
    html = convert(text)
    assert "arcscope" not in html
    assert "<tree" not in html
    assert "York" in html


def test_a_comment_gives_attributes_and_a_wrong_one_is_a_fault():
    block = Block(f"# text = x\n# arcscope = lens=pages onclick=x rows=pos\n{BIRDS}", Defaults({"shape": "levels"}))
    [written] = tags(block.html(), "arc-scope")
    assert written.keys() == {"lens", "shape", "quiet", "style", "text"}
    assert [(fault.line, fault.message[:20]) for fault in block.faults] == [
        (2, "there is no attribut"),
        (2, "the option rows must"),
    ]


@pytest.mark.parametrize(
    ("own", "site", "quiet"),
    [
        ("", "", "true"),
        ("rows=upos controls=none", "", "true"),
        ("lens=gaps", "quiet", "false"),
        ("controls=zoom", "", "false"),
        ("editable", "", "false"),
        ("lens=gaps quiet", "quiet=false", "true"),
        ("", "lens=pages", "false"),
    ],
)
def test_a_block_is_quiet_unless_it_or_its_site_asks(own, site, quiet):
    assert Block(f"# arcscope = {own}\n{BIRDS}", Defaults(site)).attributes["quiet"] == quiet


@pytest.mark.parametrize(
    ("count", "comment", "shown"), [(3, "", 3), (3, "lens=gaps", 1), (7, "", 1), (7, "live=false", 7)]
)
def test_the_sentences_of_a_short_block_stand_one_under_another(count, comment, shown):
    html = Block(f"# arcscope = {comment}\n" + "\n".join([BIRDS] * count), Defaults({})).html()
    assert html.count(">singen</text>") == shown


def test_a_second_head_is_no_fault_but_a_guess_is():
    assert Block("Frogs try to croak\nnsubj(try, Frogs)\nnsubj(croak, Frogs)\n", Defaults({})).faults == []
    assert Block("1 egg 2 dep\n2 hen 1 dep\n3 lay 0 root\n", Defaults({})).faults != []
