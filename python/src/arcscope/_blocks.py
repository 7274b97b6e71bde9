"""A code block of a documentation tool as a figure. It must not know which tool."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ._core import call
from ._markup import attribute_strings, element, for_element, is_on, pairs_in
from ._sources import described
from ._still import still

LANGUAGES = ("conllu", "sdparse")
# The class of a block that is to stay source.
KEPT = "source"
COMMENT = re.compile(r"^[ \t]*# *arcscope *=(.*)", re.MULTILINE)
# The reader warns of this, but authors mean it. Its other warnings are faults: a guess may hide a broken tree.
SECOND_HEAD = "a further head"
# The pixels of a column of text, on a screen and on paper.
PAGE_WIDTH = 720
PAPER_WIDTH = 620
# The widget shows a quiet block with more sentences than this one at a time.
MOST_STACKED = 6
# A still that the widget will replace is fitted to the widget's height, and has enough sentences to tell a long block.
AS_THE_WIDGET = {"height": "640", "most": str(MOST_STACKED + 1)}


class Fault(NamedTuple):
    # Counted from the block's first line, which is 1.
    line: int
    message: str


class Defaults:
    """A site's settings for every block: a mapping, or a text as in a block's comment."""

    def __init__(self, settings: Mapping[str, object] | str) -> None:
        self.attributes = attribute_strings(dict(pairs_in(settings)) if isinstance(settings, str) else settings)
        self.live = is_on(self.attributes, "live", default=True)

    def on_script(self) -> dict[str, str]:
        """The attribute of the script's tag that gives them to elements which are written by hand."""
        settings = for_element(self.attributes).items()
        pairs = " ".join(f"{name}=“{value}”" if '"' in value else f'{name}="{value}"' for name, value in settings)
        return {"data-defaults": pairs} if pairs else {}


def _quiet(attributes: Mapping[str, str]) -> str | None:
    """What some settings say of `quiet`, if anything: to ask for a lens or for controls is to say no."""
    if "quiet" in attributes:
        return attributes["quiet"] or "true"
    controls = set(re.findall(r"\w+", attributes.get("controls", ""))) - {"none", "explain"}
    return "false" if controls or "lens" in attributes or is_on(attributes, "editable") else None


class Block:
    """A comment such as `# arcscope = lens=pages` stands in for attributes. A wrong one is a fault, and is not used."""

    def __init__(self, code: str, defaults: Defaults) -> None:
        self.code = code
        self.faults: list[Fault] = []
        own: dict[str, str] = {}
        comment = COMMENT.search(code)
        line = code.count("\n", 0, comment.start()) + 1 if comment else 1
        for name, value in pairs_in(comment[1] if comment else ""):
            try:
                own |= attribute_strings({name: value})
            except ValueError as error:
                self.faults.append(Fault(line, str(error)))
        self.attributes = {**defaults.attributes, **own, "quiet": _quiet(own) or _quiet(defaults.attributes) or "true"}
        if not defaults.live:
            self.attributes["live"] = "false"
        self.is_broken = False
        self._check(line)

    def _check(self, comment_line: int) -> None:
        for found in call("faults", self.code, self.attributes):
            self.is_broken |= found["severity"] == "error"
            if SECOND_HEAD not in found["message"]:
                self.faults.append(Fault(found["line"], described(found)))
        try:
            self._drawn("stills", PAGE_WIDTH, most="1")
        except ValueError as error:
            self.faults.append(Fault(comment_line, str(error)))
            self.is_broken = True

    def _drawn(self, function: str, width: int, **more: str) -> Any:
        # Nobody can open a fold in a still.
        return call(function, self.code, {"width": str(width), "fold": "false", **self.attributes, **more})

    def html(self, own: Mapping[str, str] | None = None) -> str:
        """`own` are attributes such as `id`."""
        attributes = {**self.attributes, **(own or {})}
        is_live = is_on(attributes, "live", default=True)
        try:
            figures = self._drawn("stills", PAGE_WIDTH, **(AS_THE_WIDGET if is_live else {}))
        except ValueError:
            figures = []
        if is_live and (len(figures) > MOST_STACKED or not is_on(attributes, "quiet")):
            del figures[1:]
        return element(self.code, attributes, still(figures, self.code, attributes.get("theme")))

    def pictures(self) -> list[dict[str, str]]:
        """Each sentence's `svg`, as a file of its own, and its `description`."""
        pictures: list[dict[str, str]] = self._drawn("pictures", PAPER_WIDTH)
        return pictures

    def tikz(self) -> list[str]:
        figures: list[str] = self._drawn("tikzPictures", PAPER_WIDTH)
        return figures


def first_line(code: str, text: str, after: int) -> int | None:
    """Where a block's code begins in its file, past line `after`. There it may have a margin, and other white space."""
    sought = ["".join(line.split()) for line in code.split("\n")]
    while sought and not sought[-1]:
        sought.pop()
    lines = ["".join(line.split()).lstrip(">") for line in text.split("\n")]
    starts = range(after, len(lines) - len(sought) + 1)
    found = (start for start in starts if all(lines[start + at] == line.lstrip(">") for at, line in enumerate(sought)))
    return next((start + 1 for start in found), None)
