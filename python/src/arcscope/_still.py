"""A figure as HTML that needs neither a script nor a style sheet, in the page's own font and colours."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from ._markup import written

TONE = re.compile(r' class="(\w+)" color="(#\w+)"')
# The percentage of the page's text colour in each grey.
GREYS = {"ink": 100, "soft": 80, "muted": 50, "faint": 20}
# Down to this scale a figure shrinks, and then it scrolls.
LEAST_SCALE = 0.7
# As in the widget, its words are as large as the page's, and what is under it is in line with the first.
UNIT = "max(1em/18,.85px)"
UNDER = "margin-inline:.65em"


def _colour(tone: str, light: str) -> str:
    """A hue takes a third of the text's colour, and so shows on light and on dark pages."""
    if tone in GREYS:
        return f"color-mix(in srgb,currentColor {GREYS[tone]}%,transparent)"
    return "Canvas" if tone == "paper" else f"color-mix(in srgb,currentColor 33%,{light})"


def _toned(match: re.Match[str]) -> str:
    """A tone is inherited as a property of its own, so that `currentColor` stays the page's."""
    tag = match[0]
    styles = [f"--_tone:var(--arcscope-{tone},{_colour(tone, light)})" for tone, light in TONE.findall(tag)]
    styles += [
        f"{paint}:var(--_tone,currentColor)" for paint in ("fill", "stroke") if f' {paint}="currentColor"' in tag
    ]
    return re.sub(r"<\w+", rf'\g<0> style="{";".join(styles)}"', TONE.sub("", tag), count=1) if styles else tag


def _drawing(svg: str, style: str) -> str:
    toned = re.sub(r"<\w[^>]*>", _toned, svg)
    return toned.replace("<svg", f'<svg style="flex:none;height:auto;direction:ltr;{style}"', 1)


def _span(style: str, content: str, **attributes: str) -> str:
    return f"<span{written({'style': style, **attributes})}>{content}</span>" if content else ""


def _figure(figure: Mapping[str, Any]) -> str:
    least = f"{figure['width']}px*{LEAST_SCALE}"
    most = f"{figure['width']}*{UNIT}"
    drawing = _drawing(figure["svg"], f"max-width:none;width:clamp({least},100%,{most})")
    direction = "rtl" if figure["rightToLeft"] else "ltr"
    keys = "".join(
        _span("display:flex;align-items:center;gap:.35em", _drawing(sample, "width:2.1em") + escape(label))
        for sample, label in figure["legend"]
    )
    described = {"role": "img", "aria-label": figure["description"]}
    parts = [
        _span(f"display:flex;overflow:auto;direction:{direction}", drawing, **described),
        _span(f"display:block;{UNDER};font-style:italic", escape(figure["translation"] or ""), dir="auto"),
        _span(f"display:block;{UNDER};font-size:.875em", escape(figure["caption"])),
        _span(f"display:flex;flex-wrap:wrap;gap:.1em 1.1em;{UNDER};font-size:.875em", keys),
    ]
    return _span("display:block;margin-block:1em", "".join(parts))


def still(figures: Sequence[Mapping[str, Any]], source: str, theme: str | None) -> str:
    """The figures one under another, or the source if nothing could be drawn."""
    if not figures:
        return _span("display:block;white-space:pre-wrap;font-family:monospace", escape(source))
    scheme = "light dark" if theme == "auto" else theme
    paper = f";color-scheme:{scheme};color:CanvasText;background:Canvas;padding:.1em 1em" if theme else ""
    # The classes keep MathJax away from words with dollar signs.
    ignored = {"class": "tex2jax_ignore mathjax_ignore"}
    return _span(f"display:block;text-align:start{paper}", "".join(map(_figure, figures)), **ignored)
