"""Puts the widget's script and the core into the package: from the checkout's build, or else by building them."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SCRIPT = "arcscope-classic.js"


class CarryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        package = Path(self.root, "src", "arcscope")
        script = package / "static" / SCRIPT
        core = package / "core.wasm"
        if not (checkout / "scripts" / "build-classic.mjs").is_file():
            # An sdist carries both.
            if not (script.is_file() and core.is_file()):
                raise RuntimeError("the core is missing: install from a wheel, or from a whole checkout of arcscope.")
            return

        node = shutil.which("node")
        built_script = checkout / "www" / "dist" / SCRIPT
        built_core = checkout / "www" / "wasm" / "python_bg.wasm"
        script.parent.mkdir(exist_ok=True)
        if node is not None:
            # The site's build leaves this module out, so it may be stale. If it is not, this does nothing.
            subprocess.run([node, str(checkout / "scripts" / "wasm.mjs"), "python"], check=True)
        elif not (built_script.is_file() and built_core.is_file()):
            raise RuntimeError("building arcscope from its source needs Node and Rust. A wheel needs neither.")
        shutil.copyfile(built_core, core)
        if built_script.is_file():
            shutil.copyfile(built_script, script)
        else:
            subprocess.run([str(node), str(checkout / "scripts" / "build-classic.mjs"), str(script)], check=True)
