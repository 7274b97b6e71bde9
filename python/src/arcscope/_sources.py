"""What the functions are given, as texts and files for the core to read."""

from __future__ import annotations

import gzip
import io
import os
import re
import sys
import warnings
import zlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ._core import call
from ._markup import SCHEMES
from ._trees import is_collection, items_of, text_of

FILE_NAME = re.compile(r"[^\t\n()]*\.(conll\w*|txt|[ct]sv|xml|json|gz)", re.IGNORECASE)
MAX_BYTES = 512 * 2**20
MOST_WARNINGS = 10


class ReadWarning(UserWarning):
    """The reader guessed at something, or met a sentence that is not a tree."""


class Source(NamedTuple):
    content: str | bytes
    file: str | None = None


def sources_of(tree: Any, encoding: str | None) -> list[Source]:
    """Each file is a source of its own, since it has a format and lines of its own."""
    if _is_file(tree):
        return [_opened(tree, encoding)]
    if not is_collection(tree):
        return [Source(text_of(tree))]
    items = items_of(tree)
    if not any(map(_is_file, items)):
        return [Source(text_of(items))]
    return [source for item in items for source in sources_of(item, encoding)]


def joined(sources: Sequence[Source], attributes: Mapping[str, str]) -> str:
    """The whole and the partial trees of the sources, as one text of CoNLL-U."""
    return "".join(call("conllu", source.content, attributes) for source in sources)


def _is_file(tree: object) -> bool:
    if not isinstance(tree, str):
        return isinstance(tree, (os.PathLike, bytes, bytearray))
    # Unlike Path's methods, these do not raise for a text that cannot be a name.
    exists = "\0" not in tree and os.path.exists(os.path.expanduser(tree))  # noqa: PTH110, PTH111
    return exists or FILE_NAME.fullmatch(tree) is not None


def _opened(given: Any, encoding: str | None) -> Source:
    file = None if isinstance(given, (bytes, bytearray)) else os.fspath(given)
    with io.BytesIO(given) if file is None else Path(file).expanduser().open("rb") as stream:
        content = stream.read(MAX_BYTES + 1)
    try:
        if content.startswith(b"\x1f\x8b") and len(content) <= MAX_BYTES:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAX_BYTES + 1)
    except (EOFError, OSError, zlib.error) as error:
        raise ValueError(f"cannot read {file or 'the bytes'}: the gzip data is damaged or cut short") from error
    if len(content) > MAX_BYTES:
        raise ValueError(f"cannot read {file or 'the bytes'}: the limit is 512 MiB")
    if encoding is None or encoding in ("auto", *SCHEMES):
        return Source(content, file)
    try:
        return Source(content.decode(encoding), file)
    except UnicodeDecodeError as error:
        raise ValueError(f"cannot read {file or 'the bytes'}: {error}") from None


def described(diagnostic: Mapping[str, Any]) -> str:
    return f"{diagnostic['message']}. {diagnostic['hint']}".strip()


def warn(message: str) -> None:
    """The warning's place is the line that called the package."""
    level = 1
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    warnings.warn(message, ReadWarning, stacklevel=level)


def warn_of(source: Source, diagnostics: Iterable[Mapping[str, Any]], total: int | None = None) -> None:
    """Errors come first, since each means that a sentence is missing. `total` counts the unlisted too."""
    ranked = sorted(diagnostics, key=lambda found: found["severity"] != "error")
    place = f"{source.file}, " if source.file else ""
    for found in ranked[:MOST_WARNINGS]:
        warn(f"{place}line {found['line']}: {described(found)}")
    rest = (len(ranked) if total is None else total) - MOST_WARNINGS
    if rest > 0:
        warn(f"{place}{rest:,} more: analyze() lists them under 'diagnostics'")
