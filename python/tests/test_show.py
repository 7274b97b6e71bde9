"""What `show` writes. The recipes check what the widget makes of it, and that JavaScript draws the same."""

import json
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from IPython.core.formatters import DisplayFormatter
from samples import BIRDS, CYCLE, HOSTILE, LETTER, PARTIAL, tags

import arcscope


def words(svg):
    return [node.text for node in ElementTree.fromstring(svg).iter() if "data-word" in node.attrib]


def test_attributes():
    options = {"rows": ["upos", "lemma"], "root_arc": False, "editable": False, "families": {2: [2, 1]}, "span": "1-2"}
    [written] = tags(arcscope.show(BIRDS, **options, class_="wide")._repr_html_(), "arc-scope")
    assert written == {
        **{"rows": "upos lemma", "root-arc": "false", "families": "2:2,1", "span": "1 2", "class": "wide"},
        **{"style": "display:block;", "text": BIRDS},
    }


@pytest.mark.parametrize("live", [True, False])
def test_an_output_has_a_picture_for_exports_and_for_untrusted_notebooks(live):
    bundle, _ = DisplayFormatter().format(arcscope.show(BIRDS, live=live))
    assert words(bundle["image/svg+xml"]) == ["Vögel", "singen"]
    [image] = tags(bundle["text/html"], "img")
    assert "Vögel" in "".join(ElementTree.fromstring(unquote(image["src"].partition(",")[2])).itertext())
    assert image["alt"].startswith("Vögel singen")
    assert len(tags(bundle["text/html"], "script")) == live


def test_without_the_script_an_output_is_small():
    arcscope.set_defaults(live=False)
    hearing = ["A", "hearing", "is", "scheduled", "on", "the", "issue", "today", "."]
    labels = ["det", "nsubj:pass", "aux:pass", "root", "case", "det", "nmod", "obl:tmod", "punct"]
    bundle, _ = DisplayFormatter().format(arcscope.show(zip(hearing, [2, 4, 4, 0, 7, 7, 2, 4, 4], labels)))
    assert len(json.dumps(bundle)) < 20_000
    assert "<script>" in arcscope.show(LETTER, live=True)._repr_html_()


def test_a_still_has_the_first_sentences_and_counts_the_rest():
    assert words(arcscope.show([BIRDS, PARTIAL])._repr_svg_()) == ["Vögel", "singen", "Frogs", "croak", "loudly"]
    assert "And 2 more sentences" in arcscope.show([BIRDS] * 12)._repr_svg_()
    assert words(arcscope.show([LETTER, BIRDS], sentence=1)._repr_svg_()) == ["Vögel", "singen"]


def test_saving(tmp_path):
    figure = arcscope.show(BIRDS)
    assert words(figure.save(tmp_path / "tree.svg").read_text("utf-8")) == ["Vögel", "singen"]
    assert r"{2}{1}{nsubj}" in figure.save(tmp_path / "tree.TEX").read_text("utf-8")
    assert tags(figure.save(tmp_path / "tree.html").read_text("utf-8"), "arc-scope")[0]["text"] == BIRDS
    with pytest.raises(ValueError, match=r"writes HTML, \.svg and \.tex"):
        figure.save(tmp_path / "tree.png")


def test_a_broken_tree_is_shown_with_a_warning_but_not_saved(tmp_path):
    with pytest.warns(arcscope.ReadWarning, match="line 1: .*cycle") as caught:
        figure = arcscope.show([CYCLE, BIRDS], sentence=0)
    assert caught[0].filename == __file__
    assert words(figure._repr_svg_()) == ["egg", "hen", "lay"]
    with pytest.raises(ValueError, match="cycle"):
        figure.save(tmp_path / "tree.svg")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("live", [True, False])
def test_text_stays_text(live):
    figure = arcscope.show([(HOSTILE, 0, "root")], caption=HOSTILE, title=HOSTILE, live=live)
    assert len(tags(figure._repr_html_(), "script")) == live
    assert words(figure._repr_svg_()) == words(figure.to_svg()) == [HOSTILE]
    assert tags(figure._repr_html_(), "img")[0]["alt"].startswith(HOSTILE)


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"lens": "gap"}, "lens must be one of plain, .*, not “gap”"),
        ({"rows": ["upos", "pos"]}, "rows must be one of"),
        ({"step": -1}, "step must be a whole number"),
        ({"root_arc": "no"}, "must be true or false"),
        ({"span": (2, 1)}, "span must be"),
        ({"families": [1, 2]}, "families must be"),
        ({"sentence": 1}, "there is no sentence 1"),
        ({"emphasize_words": [3]}, "there is no word 3"),
        ({"theme": "blue"}, "theme must be one of light, dark, auto"),
        ({"controls": ["lenses", "lens"]}, "controls must be any of"),
        ({"zoom": 0}, "zoom must be a positive number"),
        ({"encoding": "latin-0"}, "encoding must be"),
        ({"lense": "pages"}, "no attribute 'lense'"),
    ],
)
def test_a_bad_option_is_named(option, message):
    with pytest.raises(ValueError, match=message):
        arcscope.show(BIRDS, **option)


def test_an_unknown_keyword_is_a_type_error_too():
    with pytest.raises(TypeError):
        arcscope.show(BIRDS, lense="pages")


def test_an_empty_text_says_so():
    assert "holds no sentence" in arcscope.show("", editable=True)._repr_svg_()
