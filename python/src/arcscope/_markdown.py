"""Fenced `conllu` and `sdparse` blocks in Python-Markdown, whichever extensions handle the other fences."""

from __future__ import annotations

import re
from collections.abc import Callable
from html import escape
from typing import NamedTuple

from markdown import Markdown
from markdown.extensions import Extension
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor

from ._blocks import KEPT, LANGUAGES
from ._markup import pairs_in

MARKER = r"(?:[-+*:]|\d+\.)[ \t]+"
ITEM = re.compile(rf"(?P<margin>[ \t>]*){MARKER}")
OPENING = re.compile(rf"(?P<margin>[ \t>]*)(?P<marker>{MARKER})?(?P<fence>`{{3,}}|~{{3,}})(?P<info>[^`]*)")
QUOTED = re.compile(r"""[\w-]+ *= *(?:"[^"]*"|'[^']*'|[^\s}]*)""")
PLACEHOLDER = re.compile(r"<p>arcscopeblock(\d+)x</p>|arcscopeblock(\d+)x")
# After snippets are included, and before tabs become spaces.
PRIORITY = 31.5
TAB = 4


class Fence(NamedTuple):
    code: str
    title: str | None
    id: str | None
    classes: list[str]
    # With the lines that open and close it.
    written: str


def _closing(lines: list[str], start: int, fence: str) -> int | None:
    closing = re.compile(rf"[ \t>]*{fence}+\s*")
    return next((index for index in range(start + 1, len(lines)) if closing.fullmatch(lines[index])), None)


def _fence(info: str, lines: list[str]) -> Fence | None:
    """`info` is as in `conllu title="A"` or `{ .conllu #a }`. None unless the block is to be drawn."""
    pairs = dict(pairs_in(" ".join(QUOTED.findall(info))))
    words = re.findall(r"[^\s{}]+", QUOTED.sub("", info))
    ids = [word[1:] for word in words if word.startswith("#")]
    language, *classes = [word.lstrip(".") for word in words if not word.startswith("#")] or [""]
    if language.lower() not in LANGUAGES or KEPT in classes:
        return None
    code = "\n".join(lines[1:-1]) + "\n"
    return Fence(code, pairs.get("title"), ids[0] if ids else pairs.get("id"), classes, "\n".join(lines))


def _width(margin: str) -> int:
    return len(margin.expandtabs(TAB))


def _margin_in_list(margin: str, before: list[str]) -> str:
    """Python-Markdown keeps a block in a list item only if it is indented by four, and others by the marker's width."""
    for line in reversed(before):
        text = line.lstrip(" \t>")
        if text and _width(line[: -len(text)]) < _width(margin):
            item = ITEM.match(line)
            if item is None or _width(item[0]) < _width(margin):
                break
            quotes = item["margin"][: item["margin"].rfind(">") + 2] if ">" in item["margin"] else ""
            return quotes + " " * TAB * ((_width(item["margin"]) - len(quotes)) // TAB + 1)
    return margin


class _TakeOut(Preprocessor):
    """Markdown's own stash cannot be used yet: its markers would be removed along with the tabs."""

    def __init__(self, fences: list[Fence]) -> None:
        super().__init__()
        self.fences = fences

    def run(self, lines: list[str]) -> list[str]:
        kept: list[str] = []
        index = 0
        while index < len(lines):
            opening = OPENING.fullmatch(lines[index])
            end = (opening and _closing(lines, index, opening["fence"])) or index
            block = lines[index : end + 1]
            kept += self._taken(opening, block, kept) if opening and end > index else block
            index = end + 1
        return kept

    def _taken(self, opening: re.Match[str], block: list[str], before: list[str]) -> list[str]:
        marker = opening["marker"] or ""
        margin = opening["margin"] + " " * len(marker)
        blank = margin.rstrip()
        fence = _fence(
            opening["info"], [line.removeprefix(margin if line.startswith(margin) else blank) for line in block]
        )
        if fence is None:
            return block
        placeholder = f"arcscopeblock{len(self.fences)}x"
        self.fences.append(fence)
        if marker:
            return [opening["margin"] + marker + placeholder]
        return [blank, _margin_in_list(margin, before) + placeholder, blank]


class _PutBack(Postprocessor):
    def __init__(self, fences: list[Fence], drawn: Callable[[Fence], str]) -> None:
        super().__init__()
        self.fences = fences
        self.drawn = drawn

    def run(self, text: str) -> str:
        def restored(match: re.Match[str]) -> str:
            number = int(match[1] or match[2])
            if number >= len(self.fences):
                return match[0]
            fence = self.fences[number]
            before = text[: match.start()]
            # Within an indented code block a fence is only an example of one, and within a comment it is unseen.
            is_example = before.rfind("<code") > before.rfind("</code>") or before.rfind("<!--") > before.rfind("-->")
            return escape(fence.written) if is_example else self.drawn(fence)

        return PLACEHOLDER.sub(restored, text)


class Fences(Extension):
    """`drawn` gives the HTML of each block."""

    def __init__(self, drawn: Callable[[Fence], str]) -> None:
        super().__init__()
        self.drawn = drawn

    def extendMarkdown(self, md: Markdown) -> None:
        fences: list[Fence] = []
        md.preprocessors.register(_TakeOut(fences), "arcscope", PRIORITY)
        md.postprocessors.register(_PutBack(fences, self.drawn), "arcscope", 0)
