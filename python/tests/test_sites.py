"""Sphinx and MkDocs. The recipes open what they build, and compile the LaTeX."""

import subprocess
import sys
from textwrap import indent
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from samples import BIRDS, CYCLE, HOSTILE, LETTER, PARTIAL, tags

MKDOCS = "site_name: Notes\nvalidation: { anchors: warn }\nplugins: [arcscope]\n"
CONF = (
    'project = "notes"\nversion = "1"\ncopyright = "Nobody"\nextensions = ["arcscope", "myst_parser"]\nnumfig = True\n'
)


@pytest.fixture
def build(tmp_path):
    def build(*arguments):
        done = subprocess.run([sys.executable, "-m", *arguments], cwd=tmp_path, capture_output=True, text=True)
        return done.returncode, done.stderr

    return build


def fence(code, info="conllu"):
    return f"```{info}\n{code}```\n\n"


def directive(code, *options):
    return ".. code-block:: conllu\n" + indent("".join(f"{option}\n" for option in options) + f"\n{code}\n", "   ")


def scripts(file):
    return [tag for tag in tags(file.read_text("utf-8"), "script") if "arcscope" in tag.get("src", "")]


def test_mkdocs(write, build, tmp_path):
    write("mkdocs.yml", MKDOCS.replace("[arcscope]", "[{ arcscope: { defaults: { rows: [upos] } } }]"))
    write("docs/index.md", "[See](deep/trees.md#letter), and `<arc-scope></arc-scope>`.")
    titled = fence(LETTER, '{ .conllu #letter title="A <letter>" }')
    write("docs/deep/trees.md", titled + fence(PARTIAL, "sdparse") + fence(f"1\t{HOSTILE}\t0\n"))
    assert build("mkdocs", "build", "--strict", "--quiet") == (0, "")
    assert scripts(tmp_path / "site/index.html") == []
    page = tmp_path / "site/deep/trees/index.html"
    assert scripts(page) == [{"defer": None, "src": "../../arcscope-classic.js", "data-defaults": 'rows="upos"'}]
    assert (tmp_path / "site/arcscope-classic.js").is_file()
    html = page.read_text("utf-8")
    assert [(tag["rows"], tag["quiet"]) for tag in tags(html, "arc-scope")] == [("upos", "true")] * 3
    assert tags(html, "figure")[0]["id"] == "letter"
    assert ">A &lt;letter&gt;</figcaption>" in html
    assert ">loudly</text>" in html
    assert "<script>alert" not in html


def test_mkdocs_warns_with_the_file_and_the_line(write, build):
    write("mkdocs.yml", MKDOCS)
    blocks = [fence(f"{BIRDS}\n{CYCLE}")] * 2 + [indent(fence(f"# arcscope = lens=gap\n{BIRDS}"), "> ")]
    write("docs/index.md", "---\ntitle: Faults\n---\n" + "".join(blocks))
    status, printed = build("mkdocs", "build", "--strict")
    warnings = [line.partition("arcscope: ")[2] for line in printed.splitlines() if line.startswith("WARNING")]
    assert status == 1
    assert [warning.partition(" ")[0] for warning in warnings] == ["index.md:8:", "index.md:17:", "index.md:23:"]
    assert "cycle" in warnings[0]
    assert "not “gap”" in warnings[2]


def test_a_site_without_the_script(write, build, tmp_path):
    write("mkdocs.yml", MKDOCS.replace("[arcscope]", "[{ arcscope: { defaults: live=false } }]"))
    write("docs/index.md", fence(BIRDS))
    write("docs/conf.py", CONF + 'arcscope_defaults = {"live": False}\nsuppress_warnings = ["toc"]')
    assert build("mkdocs", "build", "--strict", "--quiet") == build("sphinx", "-W", "docs", "html") == (0, "")
    for folder in (tmp_path / "site", tmp_path / "html"):
        assert ">singen</text>" in (folder / "index.html").read_text("utf-8")
        assert scripts(folder / "index.html") == list(folder.rglob("arcscope*")) == []


def test_a_wrong_default_stops_the_build(write, build):
    write("mkdocs.yml", MKDOCS.replace("[arcscope]", "[{ arcscope: { defaults: { lens: gap } } }]"))
    write("docs/conf.py", CONF + 'arcscope_defaults = {"lens": "gap"}')
    for status, printed in (build("mkdocs", "build"), build("sphinx", "docs", "html")):
        assert status != 0
        assert "defaults, the option lens must be one of" in printed


@pytest.fixture
def _project(write):
    write("conf.py", CONF + 'arcscope_defaults = {"root_arc": False}')
    parts = [
        "Notes\n=====\n\nSee :numref:`letter` and :numref:`birds`.\n\n.. toctree::\n\n   deep/myst\n   prose\n\n",
        directive(LETTER, ":caption: A *letter*", ":name: letter"),
        ".. _birds:\n\n" + directive(f"{BIRDS}\n1 {HOSTILE} 0 root\n", ":caption: Birds"),
        directive("1 Kept 0 root\n", ":class: source"),
        ".. highlight:: sdparse\n\n::\n\n" + indent(PARTIAL, "   "),
    ]
    write("index.rst", "".join(parts))
    write("deep/myst.md", "# MyST\n\n" + fence(BIRDS))
    write("prose.md", "# Prose\n")


@pytest.mark.usefixtures("_project")
def test_sphinx_html(build, tmp_path):
    assert build("sphinx", "-W", "-j", "2", ".", "out") == (0, "")
    html = (tmp_path / "out/index.html").read_text("utf-8")
    assert len(tags(html, "arc-scope")) == 3
    assert ["letter" in tag["id"] for tag in tags(html, "figure")] == [True, False]
    for expected in (">aunt</text>", ">loudly</text>", "1 Kept 0 root", ">Fig. 1</span></a>", ">Fig. 2</span></a>"):
        assert expected in html
    assert "<script>alert" not in html
    [script] = scripts(tmp_path / "out/deep/myst.html")
    assert "defer" in script
    assert script["data-defaults"] == 'root-arc="false"'
    assert scripts(tmp_path / "out/prose.html") == []


@pytest.mark.usefixtures("_project")
def test_sphinx_epub(build, tmp_path):
    assert build("sphinx", "-b", "epub", "-d", "trees", ".", "out") == (0, "")
    with ZipFile(tmp_path / "out/notes.epub") as book:
        pages = [ElementTree.fromstring(book.read(name)) for name in ("index.xhtml", "deep/myst.xhtml")]
        sources = [image.get("src").removeprefix("../") for page in pages for image in page.findall(".//{*}img")]
        pictures = ["".join(ElementTree.fromstring(book.read(source)).itertext()) for source in sources]
        assert all(f'href="{source}"' in book.read("content.opf").decode() for source in sources)
        assert not any("arcscope-classic" in name for name in book.namelist())
    for word, picture in zip(["aunt", "singen", HOSTILE, "loudly", "singen"], pictures, strict=True):
        assert word in picture


@pytest.mark.usefixtures("_project")
def test_sphinx_keeps_the_rows_in_plain_text(build, tmp_path):
    assert build("sphinx", "-W", "-b", "text", ".", "out") == (0, "")
    assert "7 aunt 2 nmod" in (tmp_path / "out/index.txt").read_text("utf-8")


def test_sphinx_warns_with_the_file_and_the_line(write, build):
    write("conf.py", CONF)
    write("tree.conllu", f"{BIRDS}\n{CYCLE}")
    included = ".. literalinclude:: tree.conllu\n   :language: conllu\n\n"
    greek = directive("1 ναί 0 root\n")
    write("index.rst", f"Notes\n=====\n\n{directive(CYCLE, ':caption: Hens')}{included}{greek}.. toctree::\n\n   myst")
    write("myst.md", "# MyST\n\n" + fence(f"# text = Vögel singen\n# arcscope = span=5-6\n{BIRDS}"))
    status, printed = build("sphinx", "-W", "-b", "latex", ".", "out")
    places = [line.partition(": WARNING")[0].rpartition("/")[2] for line in printed.splitlines()]
    assert status == 1
    assert places == ["index.rst:7", "tree.conllu:4", "myst.md:5", "index.rst:16"]
