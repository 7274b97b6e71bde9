"""Writing an `<arc-scope>`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

SCRIPT = Path(__file__).with_name("static") / "arcscope-classic.js"
LANGUAGES = ("conllu", "sdparse")
ATTRIBUTES = (
    *("format", "sentence", "lens", "selection", "highlight", "step", "families", "shape", "rows", "direction"),
    *("root-arc", "punctuation", "theme", "controls", "zoom", "editable", "fit", "system", "encoding"),
    *("scheme", "fold", "opened"),
)
SETTING = re.compile(r"""([\w-]+)(?:(?:=|\s+=\s*)(?:"([^"]*)"|'([^']*)'|“([^”]*)”|(\S*)))?""")
GLOBAL_ATTRIBUTES = ("id", "class", "style", "title", "lang")


def _string(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return " ".join(f"{head}:{','.join(map(str, order))}" for head, order in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return " ".join(map(str, value))
    return str(value)


def attribute_strings(keywords: Mapping[str, object]) -> dict[str, str]:
    """Python's keywords and values as the element's attributes: `root_arc=False` is `root-arc="false"`."""
    attributes = {}
    for keyword, value in keywords.items():
        name = re.sub("_|(?=[A-Z])", "-", keyword.rstrip("_")).lower()
        if name not in ATTRIBUTES + GLOBAL_ATTRIBUTES:
            known = ", ".join(ATTRIBUTES).replace("-", "_")
            raise TypeError(f"arcscope has no attribute {keyword!r}: choose from {known}")
        if value is not None and (value or name != "editable"):
            attributes[name] = _string(value)
    return attributes


def element(text: str, attributes: Mapping[str, str]) -> str:
    """The `<pre>` shows the rows where scripts do not run, and keeps MathJax away from them."""
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
    return f"<arc-scope{written}><pre>\n{escape(text)}</pre></arc-scope>"


def block_element(code: str) -> str:
    """A code block as a widget. A comment such as `# arcscope = lens=pages` stands in for attributes."""
    comment = re.search(r"^\s*# *arcscope *=(.*)", code, re.MULTILINE)
    settings = SETTING.findall(comment[1] if comment else "")
    return element(code, {name: "".join(value) for name, *value in settings if name in ATTRIBUTES})
