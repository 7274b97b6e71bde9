"""An `<arc-scope>`: its attributes, and its HTML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path

from ._core import call

SCRIPT = Path(__file__).with_name("static") / "arcscope-classic.js"
# The core checks these.
CORE_ATTRIBUTES = (
    *("format", "sentence", "lens", "selection", "step", "families", "shape", "rows", "direction", "root-arc"),
    *("punctuation", "system", "scheme", "fold", "opened", "quiet", "emphasize-words", "emphasize-arcs", "caption"),
    *("span", "numbers", "levels", "width"),
)
SWITCH = ("true|false|", "true or false")
CONTROLS = "none all explain lenses detect transitions lifting sentences player families shape zoom"
# The core knows nothing of these. Each has a pattern, and what a message says that it must be.
ELEMENT_ATTRIBUTES = {
    "highlight": (r"\d+", "a word's id"),
    "fit": ("auto|none", "one of auto, none"),
    "theme": ("light|dark|auto", "one of light, dark, auto"),
    "controls": (rf"(({CONTROLS.replace(' ', '|')})([\s,]+|$))*", f"any of {CONTROLS.replace(' ', ', ')}"),
    "zoom": (r"(?=.*[1-9])\d*\.?\d+", "a positive number"),
    "editable": SWITCH,
    "fill": SWITCH,
    "live": SWITCH,
}
GLOBAL_ATTRIBUTES = ("id", "class", "style", "title", "lang")
ATTRIBUTES = (*CORE_ATTRIBUTES, *ELEMENT_ATTRIBUTES, "encoding")
# The option `encoding` also takes these, for lifting's labels.
SCHEMES = ("head", "path", "head+path")
ESCAPES = {ord(sign): f"&#{ord(sign)};" for sign in '&<>"\t\n\r'}
PAIR = re.compile(r"""([\w-]+)(?:(?:=|\s+=\s*)(?:"([^"]*)"|'([^']*)'|“([^”]*)”|(\S*)))?""")


class UnknownOptionError(ValueError, TypeError):
    """It is a bad option, and also what Python calls an unexpected keyword."""


def _string(value: object) -> str:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return " ".join(f"{head}:{_string(order).replace(' ', ',')}" for head, order in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return " ".join(map(str, value))
    return str(value)


def _attribute(name: str, value: object) -> str | None:
    """In the one spelling that both the element and the core read. None leaves it at its default."""
    if value is None:
        return None
    if name in ("editable", "fill", "live") and not isinstance(value, str):
        value = bool(value)
    text = _string(value)
    if name == "span":
        return re.sub(r"(?<=\d)\s*[.:\N{EN DASH}-]+\s*(?=\d)", " ", text) or None
    if name == "caption":
        return text or "false"
    return None if name == "selection" and not text else text


@lru_cache(maxsize=1024)
def _check(name: str, text: str) -> None:
    if name in CORE_ATTRIBUTES:
        call("check", "", {name: text})
    elif name in ELEMENT_ATTRIBUTES:
        pattern, expected = ELEMENT_ATTRIBUTES[name]
        if not re.fullmatch(pattern, text):
            raise ValueError(f"the option {name} must be {expected}, not “{text}”")
    elif name == "encoding" and text not in ("auto", *SCHEMES):
        try:
            b"\0\0\0\0".decode(text)
        except LookupError:
            raise ValueError(f"the option encoding must be a name such as utf-8 or iso-8859-2, not “{text}”") from None


def attribute_strings(keywords: Mapping[str, object], known: Iterable[str] = ATTRIBUTES) -> dict[str, str]:
    """Keywords and values as the element's attributes, checked: `root_arc=False` is `root-arc="false"`."""
    attributes = {}
    for keyword, value in keywords.items():
        name = re.sub("_|(?=[A-Z])", "-", str(keyword).rstrip("_")).lower()
        if name not in known:
            names = ", ".join(known).replace("-", "_")
            raise UnknownOptionError(f"there is no attribute {keyword!r}: choose from {names}")
        text = _attribute(name, value)
        if text is not None:
            _check(name, text)
            attributes[name] = text
    return attributes


def is_on(attributes: Mapping[str, str], name: str, *, default: bool = False) -> bool:
    return attributes[name] != "false" if name in attributes else default


def pairs_in(text: str) -> list[tuple[str, str]]:
    """The names and values in `lens=pages rows="upos gloss"`."""
    return [(name, "".join(value)) for name, *value in PAIR.findall(text)]


def written(attributes: Mapping[str, str]) -> str:
    """On one line, so that no tool indents a value or takes it for two paragraphs."""
    return "".join(f' {name}="{value.translate(ESCAPES)}"' for name, value in attributes.items())


def image(source: str, description: str) -> str:
    return f"<img{written({'src': source, 'alt': description, 'style': 'max-width:100%;height:auto'})}/>"


def for_element(attributes: Mapping[str, str]) -> dict[str, str]:
    """Without those that only Python has."""
    kept = {name: value for name, value in attributes.items() if name not in ("live", "width")}
    if kept.get("encoding") not in SCHEMES:
        kept.pop("encoding", None)
    return kept


def element(text: str, attributes: Mapping[str, str], still: str) -> str:
    """The widget takes the still's place once the script has run. Without `live`, there is only the still."""
    if not is_on(attributes, "live", default=True):
        own = {name: value for name, value in attributes.items() if name in GLOBAL_ATTRIBUTES}
        return f"<span{written({**own, 'style': 'display:block;' + own.get('style', '')})}>{still}</span>"
    kept = for_element(attributes)
    if not is_on(kept, "editable"):
        kept.pop("editable", None)
    room = f"max-width:{attributes['width']}px;" if "width" in attributes else ""
    kept["style"] = f"display:block;{room}{kept.get('style', '')}"
    # The widget would keep the height of a still that had a box, and this one has no room for controls.
    inside = f'<span data-still="" style="display:contents">{still}</span>'
    return f"<arc-scope{written({**kept, 'text': text})}>{inside}</arc-scope>"
