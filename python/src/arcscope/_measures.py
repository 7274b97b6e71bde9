"""The facts about trees, as JavaScript's `listArcs`, `analyze` and `summarize` give them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._core import call
from ._markup import attribute_strings
from ._sources import Source, joined, sources_of, warn_of

READING = ("format", "encoding", "root-arc", "punctuation")


def _read(tree: Any, options: Mapping[str, object]) -> tuple[list[Source], dict[str, str]]:
    attributes = attribute_strings(options, READING)
    return sources_of(tree, attributes.get("encoding")), attributes


def _with_file(results: list[dict[str, Any]], source: Source, sources: list[Source]) -> list[dict[str, Any]]:
    """Among several files, a line or a sentence's number means nothing without its file."""
    return results if len(sources) == 1 else [{**result, "file": source.file} for result in results]


def arcs(tree: Any, *, all: bool = False, **options: object) -> list[dict[str, Any]]:
    """A row for each non-projective arc, or with `all` for each arc: `pandas.DataFrame(arcs(path))` is their table.

    `tree` is what `show` takes. The options are `format`, `encoding`, `root_arc` and `punctuation`.
    """
    if all not in (True, False):
        raise ValueError(f"the option all must be True or False, not {all!r}")
    sources, attributes = _read(tree, options)
    rows = []
    for source in sources:
        listed = call("listArcs", source.content, {**attributes, "all": "true" if all else "false"})
        warn_of(source, listed["diagnostics"])
        rows += _with_file(listed["arcs"], source, sources)
    return rows


def analyze(tree: Any, **options: object) -> dict[str, Any]:
    """Every fact about each sound sentence, under `sentences`, and the `diagnostics`. It takes what `arcs` takes."""
    sources, attributes = _read(tree, options)
    analysis: dict[str, Any] = {"sentences": [], "diagnostics": []}
    for source in sources:
        part = call("analyze", source.content, attributes)
        warn_of(source, part["diagnostics"])
        for key, results in analysis.items():
            results += _with_file(part[key], source, sources)
    return analysis


def summarize(tree: Any, **options: object) -> dict[str, Any]:
    """The counts over a whole treebank. It takes what `arcs` takes, and counts several files together."""
    sources, attributes = _read(tree, options)
    parts = [call("summarize", source.content, attributes) for source in sources]
    for source, part in zip(sources, parts):
        warn_of(source, part["diagnostics"], part["errors"] + part["warnings"])
        part["diagnostics"] = _with_file(part["diagnostics"], source, sources)
        if source.file and isinstance(source.content, str):
            part["encoding"] = attributes["encoding"]
    if len(parts) == 1:
        return dict(parts[0])

    # The core counts the sentences together, and what was wrong in the files is the sum of theirs.
    summary = dict(call("summarize", joined(sources, attributes), {**attributes, "format": "auto"}))
    for key in ("refused", "errors", "warnings"):
        summary[key] = sum(part[key] for part in parts)
    for key in ("refusedSentenceIds", "diagnostics"):
        summary[key] = [item for part in parts for item in part[key]]
    return {**summary, "format": parts[0]["format"], "encoding": parts[0]["encoding"]}
