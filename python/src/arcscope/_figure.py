"""A figure that a notebook can display, or that is saved as a page or a picture."""

from __future__ import annotations

import os
import re
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ._core import call
from ._markup import ATTRIBUTES, GLOBAL_ATTRIBUTES, SCRIPT, attribute_strings, element, image, is_on
from ._sources import joined, sources_of, warn_of

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Dependency tree</title>
{}
</html>
"""
# A notebook's still is fitted to this many pixels, and has at most so many sentences.
STILL = {"width": "900", "fold": "false", "most": "10"}

_defaults: dict[str, str] = {}


def _data_url(svg: str) -> str:
    """As short as it can be: without what only a script or a style sheet would use, and not in Base64."""
    bare = re.sub(r' (class|data-[\w-]+)="[^"]*"|<title>.*?</title>', "", svg)
    return "data:image/svg+xml," + quote(bare.replace("'", "&apos;").replace('"', "'"), safe=" '=/:,()")


class Figure:
    """What `show` returns."""

    def __init__(self, source: str | bytes, attributes: dict[str, str]) -> None:
        self._text: str = source if isinstance(source, str) else call("decode", source, {})
        self._attributes = attributes

    def __repr__(self) -> str:
        return "<arcscope.Figure: display it in a notebook, or .save() it>"

    @cached_property
    def _still(self) -> dict[str, str]:
        still: dict[str, str] = call("sheet", self._text, {**STILL, **self._attributes})
        return still

    def _repr_svg_(self) -> str:
        """For exports that cannot hold HTML, such as PDF."""
        return self._still["svg"]

    def _repr_html_(self) -> str:
        # A notebook that is not trusted takes out an <svg>, but not an image.
        still = image(_data_url(self._still["svg"]), self._still["description"])
        markup = element(self._text, self._attributes, still)
        if not is_on(self._attributes, "live", default=True):
            return markup
        # Every output has the script, because any other may be cleared, or be in a frame of its own.
        script = SCRIPT.read_text(encoding="ascii")
        # JupyterLab would otherwise take the keys that are typed in the widget.
        return f'<div data-lm-suppress-shortcuts="true">{markup}</div>\n<script>{script}</script>'

    def to_svg(self) -> str:
        """One sentence as a standalone SVG. A broken one raises `ValueError`."""
        return str(call("svg", self._text, self._attributes))

    def to_tikz(self) -> str:
        """One sentence as LaTeX, for the tikz-dependency package. A broken one raises `ValueError`."""
        return str(call("tikz", self._text, self._attributes))

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Writes an `.svg`, a `.tex`, or else one self-contained HTML page, and returns its path."""
        file = Path(path).expanduser()
        suffix = file.suffix.lower()
        if suffix in {".png", ".pdf", ".jpg", ".jpeg", ".eps"}:
            raise ValueError(f"cannot save {file}: save() writes HTML, .svg and .tex")
        writers = {".svg": self.to_svg, ".tex": self.to_tikz}
        content = writers[suffix]() if suffix in writers else PAGE.format(self._repr_html_())
        file.write_bytes(content.encode(errors="replace"))
        return file


def set_defaults(**attributes: object) -> None:
    """Gives every later `show` these keywords, such as `live=False`, in place of any that were set before."""
    checked = attribute_strings(attributes)
    _defaults.clear()
    _defaults.update(checked)


def show(tree: Any, **attributes: object) -> Figure:
    """The figure of a tree, or of several. In a notebook it is the live widget, unless `live=False`.

    `tree` is text in any format that arcscope reads, a path, a list of heads or of tuples such as
    `("Birds", 2, "nsubj")`, a spaCy `Doc`, `Span` or `Token.subtree`, a Stanza document, sentence or list of
    words, a data frame, or a list of these. The keywords are the attributes of `<arc-scope>`, such as
    `lens="pages"`, `rows=["upos"]` and `root_arc=False`. A bad one raises `ValueError`.
    """
    given = {**_defaults, **attribute_strings(attributes, (*ATTRIBUTES, *GLOBAL_ATTRIBUTES))}
    sources = sources_of(tree, given.get("encoding"))
    for source in sources:
        warn_of(source, call("faults", source.content, given))
    if len(sources) == 1:
        figure = Figure(sources[0].content, given)
    else:
        figure = Figure(joined(sources, given), {**given, "format": "auto"})
    # What cannot be drawn is raised here, and not when a notebook asks for the figure.
    figure._repr_svg_()
    return figure
