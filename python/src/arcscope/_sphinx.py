"""The Sphinx extension. A `conllu` or `sdparse` block is a figure in HTML, epub and LaTeX, and elsewhere text."""

from __future__ import annotations

from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.builders.epub3 import Epub3Builder
from sphinx.config import Config
from sphinx.errors import ConfigError
from sphinx.highlighting import lexer_classes
from sphinx.transforms import SphinxTransform
from sphinx.util.logging import getLogger
from sphinx.util.osutil import relative_uri

from ._blocks import KEPT, LANGUAGES, Block, Defaults, Fault, first_line
from ._markup import SCRIPT, image

log = getLogger(__name__)
# The attribute that marks a literal block as a tree. It holds the file and the line where the block begins.
PLACE = "arcscope_place"


def _defaults(config: Config) -> Defaults:
    try:
        return Defaults(config.arcscope_defaults)
    except ValueError as error:
        raise ConfigError(f"in arcscope_defaults, {error}") from None


def _writes_pages(app: Sphinx) -> bool:
    return app.builder.format == "html" and not isinstance(app.builder, Epub3Builder)


def _report(block: nodes.Element, fault: Fault, subtype: str) -> None:
    file, start = block[PLACE]
    log.warning("%s", fault.message, location=f"{file}:{start + fault.line - 1}", type="arcscope", subtype=subtype)


class FindTrees(SphinxTransform):
    """Checks each block, and makes a figure of one that has a caption."""

    # Before figures are numbered, and before labels are given to what follows them.
    default_priority = 205

    def apply(self, **_: Any) -> None:
        language = self.config.highlight_language
        defaults = _defaults(self.config)
        for node in list(self.document.findall(nodes.Element)):
            if isinstance(node, addnodes.highlightlang):
                language = node["lang"]
            elif isinstance(node, nodes.literal_block) and _is_tree(node, language):
                node[PLACE] = self._place(node)
                for fault in Block(node.astext(), defaults).faults:
                    _report(node, fault, "tree")
                if node.parent.get("literal_block"):
                    self._make_figure(node)

    def _place(self, block: nodes.literal_block) -> tuple[str, int]:
        """A node knows only the line of its directive, or of the one that includes its file."""
        file = block.get("source") or block.source or str(self.env.doc2path(self.env.docname))
        line = 1 if block.get("source") else block.line or 1
        with suppress(OSError):
            text = Path(file).read_text(self.config.source_encoding, errors="replace")
            line = first_line(block.astext(), text, line - 1) or line
        return file, line

    def _make_figure(self, block: nodes.literal_block) -> None:
        listing = block.parent
        figure = nodes.figure("", block, *(child for child in listing.children if child is not block))
        listing["classes"].remove("literal-block-wrapper")
        listing.replace_self(figure)
        self.document.ids.update(dict.fromkeys(figure["ids"], figure))


def _is_tree(block: nodes.literal_block, default_language: str) -> bool:
    is_parsed_literal = block.rawsource != block.astext()
    language = block.get("language", "" if is_parsed_literal else default_language)
    return language.lower() in LANGUAGES and KEPT not in block["classes"]


def _in_epub(app: Sphinx, block: Block, page: str) -> str:
    """The builder lists every file that it finds in its folder."""
    images = []
    for picture in block.pictures():
        name = f"_images/arcscope-{sha256(picture['svg'].encode()).hexdigest()[:16]}.svg"
        file = Path(app.outdir, name)
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(picture["svg"], encoding="utf-8")
        images.append(image(relative_uri(app.builder.get_target_uri(page), name), picture["description"]))
    return "".join(f"<p>{markup}</p>" for markup in images)


def _in_latex(app: Sphinx, block: Block, node: nodes.Element) -> str:
    if not app.registry.has_latex_package("tikz-dependency"):
        app.add_latex_package("tikz-dependency")
    figures = block.tikz()
    if app.config.latex_engine == "pdflatex" and any("% Compile with LuaLaTeX" in figure for figure in figures):
        message = "pdfLaTeX lacks letters of this tree. Set latex_engine to lualatex, with a font that has them."
        _report(node, Fault(1, message), "latex")
    return "".join(f"\\begin{{center}}\n{figure}\\end{{center}}\n" for figure in figures)


def _draw_trees(app: Sphinx, doctree: nodes.document, page: str) -> None:
    kind = app.builder.format
    if kind not in ("html", "latex"):
        return
    defaults = _defaults(app.config)
    for node in [node for node in doctree.findall(nodes.literal_block) if PLACE in node]:
        block = Block(node.astext(), defaults)
        if _writes_pages(app):
            drawn = block.html()
        elif block.is_broken:
            continue
        else:
            drawn = _in_latex(app, block, node) if kind == "latex" else _in_epub(app, block, page)
        # The container takes over the block's ids, so that references still lead to it.
        node.replace_self(nodes.container("", nodes.raw("", drawn, format=kind)))


def _add_static_folder(app: Sphinx) -> None:
    if _defaults(app.config).live and _writes_pages(app):
        app.config.html_static_path = [*app.config.html_static_path, str(SCRIPT.parent)]


def _add_script(app: Sphinx, _name: str, _template: str, context: dict[str, Any], _doctree: object) -> None:
    defaults = _defaults(app.config)
    if defaults.live and _writes_pages(app) and "<arc-scope" in context.get("body", ""):
        attributes: dict[str, Any] = defaults.on_script()
        app.add_js_file(SCRIPT.name, loading_method="defer", **attributes)


def register(app: Sphinx) -> dict[str, Any]:
    for language in LANGUAGES:
        app.add_lexer(language, lexer_classes["none"])  # type: ignore[arg-type]
    app.add_config_value("arcscope_defaults", {}, "env", (dict, str))
    app.add_transform(FindTrees)
    app.connect("builder-inited", _add_static_folder)
    app.connect("doctree-resolved", _draw_trees)
    app.connect("html-page-context", _add_script)
    return {"env_version": 1, "parallel_read_safe": True, "parallel_write_safe": True}
