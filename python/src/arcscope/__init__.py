"""Dependency trees drawn and measured, in notebooks, scripts, Sphinx and MkDocs."""

from __future__ import annotations

from typing import Any

from ._figure import Figure, set_defaults, show
from ._measures import analyze, arcs, summarize
from ._sources import ReadWarning

__all__ = ["Figure", "ReadWarning", "analyze", "arcs", "set_defaults", "show", "summarize"]


def setup(app: Any) -> dict[str, Any]:
    """Sphinx calls this for `extensions = ["arcscope"]`."""
    from ._sphinx import register

    return register(app)
