"""The conformance run compares these with JavaScript's on whole treebanks."""

import pandas as pd
import pytest
from samples import BIRDS, CYCLE, LETTER

import arcscope


def test_the_arcs_are_a_table():
    table = pd.DataFrame(arcscope.arcs([BIRDS, LETTER]))
    columns = ["sentence", "word", "head", "form", "headForm", "gapForm", "gapSize"]
    assert table[columns].to_numpy().tolist() == [[1, 7, 2, "aunt", "letter", "came", 2]]
    assert len(arcscope.arcs(LETTER, all=True)) == 7


def test_options():
    assert arcscope.summarize(LETTER)["crossings"] == 1
    assert arcscope.summarize(LETTER, root_arc=False)["crossings"] == 0
    assert len(arcscope.analyze("1 Go 0 root\n2 ! 1 punct", punctuation=False)["sentences"][0]["words"]) == 1


@pytest.mark.parametrize("function", [arcscope.arcs, arcscope.analyze, arcscope.summarize])
def test_bad_options_raise_and_bad_sentences_warn(function):
    for option in ({"format": "conll7"}, {"punctuation": "some"}, {"lens": "pages"}, {"all": "yes"}):
        with pytest.raises(ValueError, match=next(iter(option))):
            function(LETTER, **option)
    with pytest.warns(arcscope.ReadWarning) as caught:
        assert function([LETTER, *[CYCLE] * 12])
    assert str(caught[0].message).startswith("line 9: ")
    assert str(caught[-1].message).startswith("2 more")
    assert {warning.filename for warning in caught} == {__file__}


def test_several_files(write):
    files = [write("a.txt", f"{BIRDS}\n{LETTER}"), write("b.txt", "2 0 1")]
    places = [(row["file"], row["sentence"]) for row in arcscope.arcs(files)]
    assert places == [(str(files[0]), 1), (str(files[1]), 0)]
    assert [sentence["line"] for sentence in arcscope.analyze(files)["sentences"]] == [1, 4, 1]
    with pytest.warns(arcscope.ReadWarning, match=r"c\.txt, line 1: .*cycle"):
        summary = arcscope.summarize([*files, write("c.txt", CYCLE)])
    assert (summary["sentences"], summary["words"], summary["refused"], summary["errors"]) == (3, 12, 1, 1)
    assert summary["diagnostics"][0]["file"].endswith("c.txt")
