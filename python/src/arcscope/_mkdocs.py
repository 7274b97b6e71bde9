"""The MkDocs plugin."""

from __future__ import annotations

from html import escape
from typing import Any

from mkdocs.config import config_options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, get_plugin_logger
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from ._blocks import Block, Defaults, first_line
from ._markdown import Fence, Fences
from ._markup import SCRIPT, written

log = get_plugin_logger("arcscope")
END_TAG = "</arc-scope>"


class Options(Config):  # type: ignore[no-untyped-call]
    defaults: Any = config_options.Type((dict, str), default={})


class Plugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    def on_config(self, config: MkDocsConfig) -> MkDocsConfig:
        try:
            self.defaults = Defaults(self.config.defaults)
        except ValueError as error:
            raise PluginError(f"arcscope: in the plugin's defaults, {error}") from None
        self._begin(None)
        config.markdown_extensions.append(Fences(self._drawn))  # type: ignore[arg-type]
        return config

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        if self.defaults.live and files.get_file_from_path(SCRIPT.name) is None:
            files.append(File(SCRIPT.name, str(SCRIPT.parent), config.site_dir, config.use_directory_urls))
        return files

    def on_page_markdown(self, markdown: str, /, *, page: Page, **_: Any) -> str:
        self._begin(page)
        return markdown

    def on_page_content(self, html: str, /, *, page: Page, **_: Any) -> str:
        # MkDocs has gathered the anchors before the figures are put in.
        if page.present_anchor_ids is not None:
            page.present_anchor_ids.update(self.ids)
        self._begin(None)
        return html

    def on_post_page(self, output: str, /, *, page: Page, **_: Any) -> str:
        """The script stands in the content, since instant navigation runs only the scripts that are there."""
        before, end, after = output.rpartition(END_TAG)
        if not end or not self.defaults.live:
            return output
        attributes = {"src": get_relative_url(SCRIPT.name, page.url), **self.defaults.on_script()}
        return f"{before}{end}<script defer{written(attributes)}></script>{after}"

    def _begin(self, page: Page | None) -> None:
        """There is no page while another plugin renders an excerpt, whose faults its own page has."""
        self.page = page
        self.ids: list[str] = []
        # Where the last block was found, so that a block that is repeated is found again further on.
        self.line = 0

    def _drawn(self, fence: Fence) -> str:
        block = Block(fence.code, self.defaults)
        if self.page:
            self._report(block, self.page.file)
        self.ids += filter(None, [fence.id])
        own = {"id": fence.id, "class": " ".join(fence.classes)}
        attributes = {name: value for name, value in own.items() if value}
        if not fence.title:
            return block.html(attributes)
        # Themes shrink a figure to its content, but a tree is fitted to its room.
        figure = written({**attributes, "style": "display:block;width:auto;margin-inline:0"})
        caption = f'<figcaption style="margin-inline:.65em;text-align:start">{escape(fence.title)}</figcaption>'
        return f"<figure{figure}>{block.html()}{caption}</figure>"

    def _report(self, block: Block, file: File) -> None:
        start = first_line(block.code, file.content_string, self.line)
        self.line = start or self.line
        for line, message in block.faults:
            # A block that a snippet or a macro brought in is not in the page's file.
            place = f":{start + line - 1}" if start else f", line {line} of an included block"
            log.warning("%s%s: %s", file.src_uri, place, message)
