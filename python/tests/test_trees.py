"""What the functions take."""

import gzip
import io
from collections import namedtuple
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import spacy
from samples import BIRDS, LETTER, PARTIAL, tags
from spacy.tokens import Doc

import arcscope


def text(tree, **options):
    return tags(arcscope.show(tree, **options)._repr_html_(), "arc-scope")[0]["text"]


def heads(tree, **options):
    sentences = arcscope.analyze(tree, **options)["sentences"]
    return [" ".join(f"{word['form']}:{word['head']}" for word in sentence["words"]) for sentence in sentences]


@pytest.fixture(scope="module")
def doc():
    words = ["Old", "birds", "sing", "\n", "Frogs", "croak"]
    deps = ["amod", "nsubj", "ROOT", "dep", "nsubj", "ROOT"]
    return Doc(spacy.blank("en").vocab, words=words, heads=[1, 2, 2, 2, 5, 5], deps=deps)


@pytest.mark.parametrize("tree", [[2, 0, 1], (2, 0, 1), np.array([2, 0, 1]), pd.Series([2.0, 0.0, 1.0])])
def test_heads(tree):
    assert text(tree) == "2 0 1"
    assert heads([tree, tree]) == ["1:2 2:0 3:1"] * 2


def test_tuples():
    rows = [("Birds", np.int64(2), "nsubj"), ('"sing"', 0, "root")]
    Word = namedtuple("Word", "head form")
    assert heads(rows) == heads([Word(2, "Birds"), Word(0, '"sing"')]) == ['Birds:2 "sing":0']
    assert heads([rows, [2, 0]]) == ['Birds:2 "sing":0', "1:2 2:0"]
    with pytest.warns(arcscope.ReadWarning, match="column 2 for the word"):
        assert heads([(1, "Birds", 2, "nsubj"), (2, "sing", 0, "root")]) == ["Birds:2 sing:0"]


@pytest.mark.parametrize("content", [BIRDS.encode("utf-8-sig"), gzip.compress(BIRDS.encode()), BIRDS.encode("utf-16")])
def test_a_file(write, content):
    file = write("birds", content)
    assert heads(file) == heads(str(file)) == heads(content) == heads(io.StringIO(BIRDS)) == ["Vögel:2 singen:0"]
    assert text(file).lstrip("\ufeff") == BIRDS


def test_an_encoding(write):
    file = write("czech", "1 Řeka 0 root".encode("iso-8859-2"))
    assert heads(file, encoding="iso-8859-2") == ["Řeka:0"]
    assert text(file, encoding="iso-8859-2") == "1 Řeka 0 root"
    with pytest.warns(arcscope.ReadWarning, match="czech, line 1: the file is not UTF-8"):
        arcscope.show(file)
    with pytest.raises(ValueError, match=r"cannot read .*czech"):
        arcscope.show(file, encoding="utf-8")


def test_a_list_of_paths_in_several_formats(write):
    xml = '<treebank><sentence id="1"><word id="1" form="ναί" head="0" relation="PRED"/></sentence></treebank>'
    files = [write("a.txt", BIRDS), str(write("b", xml)), write("c.txt", PARTIAL)]
    assert heads(files[:2]) == heads(file for file in files[:2]) == ["Vögel:2 singen:0", "ναί:0"]
    assert ">ναί<" in arcscope.show(files, sentence=1).to_svg()
    assert ">loudly<" in arcscope.show(files, sentence=2).to_svg()


def test_a_name_is_never_drawn_as_a_word(write, tmp_path, monkeypatch):
    write("letter (1)", LETTER)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    for name in ("letter (1)", "~/letter (1)", ["letter (1)"]):
        assert text(name) == LETTER
    with pytest.raises(FileNotFoundError, match=r"missing\.conllu"):
        arcscope.show(["missing.conllu"])
    with pytest.raises(IsADirectoryError):
        arcscope.show(str(tmp_path))
    with pytest.warns(arcscope.ReadWarning, match="no head"):
        arcscope.show("missing")


def test_a_damaged_file_is_named(write):
    with pytest.raises(ValueError, match=r"cut\.gz: the gzip data is damaged"):
        arcscope.arcs(write("cut.gz", gzip.compress(LETTER.encode())[:-12]))
    with pytest.warns(arcscope.ReadWarning, match="the file is a PDF"), pytest.raises(ValueError, match="a PDF"):
        arcscope.show(b"%PDF-1.4")


def test_a_long_text_is_no_file_name():
    assert text("0 " * 1900) == "0 " * 1900


def test_spacy(doc):
    assert heads(doc) == heads(doc.sents) == heads(list(doc)) == ["Old:2 birds:3 sing:0 ␣:3", "Frogs:2 croak:0"]
    assert heads(doc[4:]) == ["Frogs:2 croak:0"]
    assert heads(doc[:2]) == heads(doc[1].subtree) == ["Old:2 birds:0"]
    assert heads([doc[1].subtree, doc[5].subtree]) == ["Old:2 birds:0", "Frogs:2 croak:0"]
    with pytest.raises(ValueError, match="no dependency parse"):
        arcscope.show(spacy.blank("en")("Birds sing"))


def test_a_subtree_with_a_gap():
    words = ["A", "letter", "came", "from", "Oslo"]
    doc = Doc(spacy.blank("en").vocab, words=words, heads=[1, 2, 2, 4, 1], deps=["dep"] * 5)
    assert heads(doc[1].subtree) == ["A:2 letter:0 from:4 Oslo:2"]


@pytest.fixture
def sentence():
    """Shaped like Stanza's, which needs PyTorch."""
    sentence = SimpleNamespace()
    rows = [("de", 3, "case", "3:case"), ("el", 3, "det", "3:det"), ("mar", 0, "root", "0:root|2.1:obl")]
    sentence.words = [
        SimpleNamespace(id=place, text=form, head=head, deprel=label, deps=deps, sent=sentence)
        for place, (form, head, label, deps) in enumerate(rows, 1)
    ]
    sentence.empty_words = [SimpleNamespace(id=(2, 1), text="va", head=None, deprel=None, deps="3:conj", sent=sentence)]
    sentence.tokens = [
        SimpleNamespace(text="del", words=sentence.words[:2]),
        SimpleNamespace(text="mar", words=sentence.words[2:]),
    ]
    return sentence


def test_stanza(sentence):
    rows = [row.split("\t") for row in text(sentence).splitlines()]
    assert [(row[0], row[1], row[8]) for row in rows] == [
        ("1-2", "del", "_"),
        ("1", "de", "3:case"),
        ("2", "el", "3:det"),
        ("2.1", "va", "3:conj"),
        ("3", "mar", "0:root|2.1:obl"),
    ]
    assert text(sentence.words) == text(sentence.tokens) == text(sentence)
    assert heads(SimpleNamespace(sentences=[sentence] * 2)) == heads(sentence.words * 2) == ["de:3 el:3 mar:0"] * 2
    assert heads(sentence.words[1:]) == ["el:2 mar:0"]


def test_stanza_without_its_empty_nodes(sentence):
    sentence.empty_words = []
    assert "2.1" not in text(sentence)


def test_stanzas_dictionaries():
    words = [
        {"id": (1, 2), "text": "del"},
        {"id": 1, "text": "de", "head": 2, "deprel": "case"},
        {"id": (1, 1), "text": "va", "deps": "2:conj"},
        {"id": (1, 2), "text": "va", "deps": "2:conj"},
        {"id": 2, "text": "el", "head": 0, "deprel": "root"},
        {"id": (2, 1), "text": "va", "deps": "2:conj"},
    ]
    assert heads([words, words]) == ["de:2 el:0"] * 2


def test_data_frames():
    frame = pd.DataFrame({"id": [1, 2], "form": ["a, b", '"'], "head": [2.0, 0.0], "deprel": ["dep", None]})
    assert text(frame) == text(frame.set_index("id")) == 'id,form,head,deprel\n1,"a, b",2,dep\n2,"""",0,\n'


def test_anything_else_is_refused():
    with pytest.raises(TypeError, match="cannot show a NoneType"):
        arcscope.show(None)
