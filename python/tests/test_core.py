"""Loading the core."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import arcscope

COUNT = "import arcscope; print(len(arcscope.arcs([2, 0, 1])))"


def run(code, **env):
    options = {"env": {**os.environ, **env}, "capture_output": True, "text": True, "check": True}
    done = subprocess.run([sys.executable, "-c", code], **options)
    return done.stdout + done.stderr


def test_it_imports_no_other_package_and_loads_the_core_at_first_use():
    others = "{'spacy', 'pandas', 'numpy', 'sphinx', 'mkdocs', 'IPython', 'wasmtime'} & set(sys.modules)"
    code = f"import sys, arcscope; print({others}); arcscope.show([0])._repr_html_(); print({others})"
    assert run(code) == "set()\n{'wasmtime'}\n"


def test_the_compiled_core_is_kept_and_a_damaged_one_replaced(tmp_path):
    env = {"HOME": str(tmp_path), "XDG_CACHE_HOME": str(tmp_path)}
    assert run(COUNT, **env) == "1\n"
    [kept] = [file for file in tmp_path.rglob("*") if file.stat().st_size > 100_000]
    written = kept.stat().st_ino
    assert run(COUNT, **env) == "1\n"
    assert kept.stat().st_ino == written
    kept.write_bytes(kept.read_bytes()[:1000])
    assert run(COUNT, **env) == "1\n"
    assert kept.stat().st_size > 100_000


def test_it_works_without_a_cache(write):
    # Nobody can make a folder inside a file.
    file = str(write("file", ""))
    assert run(COUNT, HOME=file, XDG_CACHE_HOME=file) == "1\n"


def test_threads_share_nothing():
    with ThreadPoolExecutor(4) as pool:
        counts = pool.map(lambda length: arcscope.summarize([0] * length)["words"], range(1, 200))
    assert list(counts) == list(range(1, 200))
