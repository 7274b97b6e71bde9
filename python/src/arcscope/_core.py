"""The Rust core, run as WebAssembly. Its side of this is crate/src/python."""

from __future__ import annotations

import atexit
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from wasmtime import Engine, Module

MODULE = Path(__file__).with_name("core.wasm")


@cache
def _compiled() -> tuple[Engine, Module]:
    from wasmtime import Config, Engine, Module, WasmtimeError

    config = Config()
    # Mach ports do not survive a fork, and Sphinx forks.
    config.macos_use_mach_ports = False
    # Where there is no folder to keep it in, each process compiles the module anew.
    with suppress(WasmtimeError):
        config.cache = True
    engine = Engine(config)
    # Later than this, wasmtime can no longer free them, and complains.
    atexit.register(_compiled.cache_clear)
    return engine, Module(engine, MODULE.read_bytes())


def _camel_case(name: str) -> str:
    return re.sub(r"-(\w)", lambda match: match[1].upper(), name)


def _exchange(request: bytes, content: bytes) -> bytearray:
    """Each call has an instance of its own, so threads share nothing, and its memory is given back."""
    from wasmtime import Instance, Store

    engine, module = _compiled()
    with Store(engine) as store:
        exports: Any = Instance(store, module, []).exports(store)
        memory = exports["memory"]
        for part in (request, content):
            # WebAssembly's integers have no sign, and an address may be past 2 GiB.
            start = exports["reserve"](store, len(part)) % 2**32
            if part:
                memory.write(store, part, start)
        start = exports["run"](store) % 2**32
        answer: bytearray = memory.read(store, start, start + exports["length"](store) % 2**32)
    return answer


def call(function: str, source: str | bytes, attributes: Mapping[str, str]) -> Any:
    """What a function of the core gives for a text or a file's bytes. What it refuses is a `ValueError`."""
    from wasmtime import Trap

    options = {_camel_case(name): value for name, value in attributes.items()}
    request = {"function": function, "options": options, "isText": isinstance(source, str)}
    content = source.encode(errors="replace") if isinstance(source, str) else source
    try:
        answer = json.loads(_exchange(json.dumps(request, ensure_ascii=False).encode(errors="replace"), content))
    except Trap as trap:
        raise RuntimeError("arcscope's core stopped, most likely because its 4 GiB of memory are too few") from trap
    if "Err" in answer:
        raise ValueError(answer["Err"])
    return answer["Ok"]
