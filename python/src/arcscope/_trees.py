"""Other libraries' trees as text that the core reads. They are known by their shape, and never imported."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

STANZA_FIELDS = ("text", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")


def is_collection(tree: Any) -> bool:
    """Whether it only holds trees, words or heads, as a list or a generator does."""
    is_tree = isinstance(tree, (str, Mapping)) or any(hasattr(tree, name) for name in ("columns", "vocab", "read"))
    return isinstance(tree, Iterable) and not is_tree


def items_of(collection: Any) -> list[Any]:
    return list(collection.tolist() if hasattr(collection, "tolist") else collection)


def text_of(tree: Any) -> str:
    if isinstance(tree, str):
        return tree
    if hasattr(tree, "columns"):
        return _frame(tree)
    if hasattr(tree, "vocab") and hasattr(tree, "doc") and isinstance(tree, Iterable):
        return _spacy(list(tree))
    if hasattr(tree, "sentences"):
        return "\n".join(map(_stanza, tree.sentences))
    if hasattr(tree, "words") and hasattr(tree, "tokens"):
        return _stanza(tree)
    if isinstance(tree, Mapping):
        return _json(tree)
    if isinstance(tree, io.TextIOBase):
        return tree.read()
    if is_collection(tree):
        return _items(items_of(tree))
    raise TypeError(
        f"arcscope cannot show a {type(tree).__name__}: give it text, a list of heads or of tuples, a path, "
        "a spaCy Doc, Span or subtree, a Stanza document or sentence, or a data frame"
    )


def _items(items: list[Any]) -> str:
    if all(isinstance(item, Real) for item in items):
        return " ".join(map(_cell, items))
    if all(isinstance(item, Mapping) for item in items):
        return _json(items)
    if all(map(_is_spacy_token, items)):
        return _spacy(items)
    if all(map(_is_stanza_word, items)):
        return _stanza_words(items)
    if all(hasattr(item, "words") and not hasattr(item, "tokens") for item in items):
        return _stanza_words([word for token in items for word in token.words])
    if all(map(_is_row, items)):
        return _json(_with_names(items))
    return "\n\n".join(text_of(item).strip("\n") for item in items)


def _is_row(item: Any) -> bool:
    """Whether it is one word's cells, such as `("Birds", 2, "nsubj")`, and neither heads nor whole texts."""
    if not isinstance(item, (tuple, list)) or len(item) < 2:
        return False
    if all(isinstance(cell, Real) for cell in item) or all(map(_is_spacy_token, item)):
        return False
    texts = [cell.strip() for cell in item if isinstance(cell, str)]
    are_cells = all(cell is None or isinstance(cell, (str, Real)) or _is_spacy_token(cell) for cell in item)
    return are_cells and not any("\n" in text for text in texts)


def _with_names(rows: list[Any]) -> list[Any]:
    """Cells that have no names are left to the reader, which warns that it has guessed."""
    if all(hasattr(row, "_asdict") for row in rows):
        return [row._asdict() for row in rows]
    kinds = (str, Integral, str)
    if all(len(row) == len(kinds) and all(map(isinstance, row, kinds)) for row in rows):
        return [dict(zip(("form", "head", "deprel"), row)) for row in rows]
    return rows


def _json(value: object) -> str:
    def plain(other: Any) -> object:
        if isinstance(other, Real):
            return int(other) if isinstance(other, Integral) else float(other)
        return other.tolist() if hasattr(other, "tolist") else str(other)

    return json.dumps(value, ensure_ascii=False, default=plain)


def _cell(value: object) -> str:
    """A value on one line. A token of white space, as spaCy has them, is made visible."""
    if value is None or type(value).__name__ in {"NAType", "NaTType"}:
        return ""
    if isinstance(value, float):
        return "" if value != value else f"{value:.15g}"
    text = str(value)
    return "␣" if text.isspace() else re.sub(r"[\t\r\n]+", " ", text)


def _row(*values: object) -> str:
    return "\t".join(_cell(value) or "_" for value in values) + "\n"


def _frame(frame: Any) -> str:
    names = [name for name in getattr(getattr(frame, "index", None), "names", []) if name is not None]
    if names and not set(names) & set(frame.columns):
        frame = frame.reset_index()
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    # Columns that pandas has only numbered have no header.
    if not all(isinstance(name, Real) for name in frame.columns):
        writer.writerow(frame.columns)
    writer.writerows(zip(*([_cell(value) for value in frame[name]] for name in frame.columns)))
    return out.getvalue()


def _is_spacy_token(item: Any) -> bool:
    return hasattr(item, "dep_") and hasattr(item, "i")


def _spacy(tokens: list[Any]) -> str:
    if tokens and not tokens[0].doc.has_annotation("DEP"):
        raise ValueError("this spaCy Doc has no dependency parse: use a pipeline that has a parser")
    sentences: list[list[Any]] = []
    for token in tokens:
        if not sentences or token.is_sent_start or token.doc is not sentences[-1][0].doc:
            sentences.append([])
        sentences[-1].append(token)
    return "\n".join(map(_spacy_sentence, sentences))


def _spacy_sentence(tokens: list[Any]) -> str:
    """A word whose head is outside a span is a root of that span."""
    ids = {token.i: place for place, token in enumerate(tokens, 1)}
    rows = []
    for token in tokens:
        head = 0 if token.head.i == token.i else ids.get(token.head.i, 0)
        misc = None if token.whitespace_ else "SpaceAfter=No"
        tags = (token.lemma_, token.pos_, token.tag_, token.morph)
        rows.append(_row(ids[token.i], token.text, *tags, head, token.dep_, None, misc))
    return "".join(rows)


def _is_stanza_word(item: Any) -> bool:
    return all(hasattr(item, name) for name in ("id", "text", "head", "deprel"))


def _is_empty_node(word: Any) -> bool:
    return isinstance(word.id, (tuple, list))


def _stanza_fields(word: Any) -> dict[str, Any]:
    if word.head is None and not _is_empty_node(word):
        raise ValueError("this Stanza sentence has no dependency parse: add the depparse processor")
    return {field: getattr(word, field, None) for field in STANZA_FIELDS}


def _stanza(sentence: Any) -> str:
    """The rows are sorted by id: a multiword token before its first word, and an empty node after its word."""
    nodes = [*sentence.words, *getattr(sentence, "empty_words", ())]
    places = [tuple(word.id) if _is_empty_node(word) else (word.id, 0) for word in nodes]
    ids = [f"{after}.{index}" if index else str(after) for after, index in places]
    heads = {"0", *ids}
    rows = {}
    for word, place, id_ in zip(nodes, places, ids):
        fields = _stanza_fields(word)
        # By default Stanza drops the empty nodes of a file, but keeps the enhanced arcs from them.
        fields["deps"] = "|".join(arc for arc in (fields["deps"] or "").split("|") if arc.partition(":")[0] in heads)
        rows[place] = _row(id_, *fields.values())
    for token in getattr(sentence, "tokens", ()):
        parts = [word.id for word in token.words if not _is_empty_node(word)]
        if len(parts) > 1:
            rows[parts[0], -1] = _row(f"{parts[0]}-{parts[-1]}", token.text, *[None] * 8)
    return "".join(rows[place] for place in sorted(rows))


def _stanza_words(words: list[Any]) -> str:
    sentences: list[list[Any]] = []
    for word in words:
        if _is_empty_node(word):
            continue
        last = sentences[-1][-1] if sentences else None
        if last is None or word.id <= last.id or getattr(word, "sent", None) is not getattr(last, "sent", None):
            sentences.append([])
        sentences[-1].append(word)
    return "\n".join(map(_stanza_part, sentences))


def _stanza_part(words: list[Any]) -> str:
    """Some words of one sentence. One whose head is not among them is a root."""
    sentence = getattr(words[0], "sent", None)
    if sentence is not None and len(words) == len(sentence.words):
        return _stanza(sentence)
    ids = {word.id: place for place, word in enumerate(words, 1)}
    rows = []
    for word in words:
        fields = {**_stanza_fields(word), "head": ids.get(word.head, 0), "deps": None}
        rows.append(_row(ids[word.id], *fields.values()))
    return "".join(rows)
