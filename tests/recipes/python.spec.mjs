// The Python package, and the tools that come from Python's registry: built for real, and opened in the browser.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { draw, drawTikz, init } from "arcscope";
import { ensureDebianPackages } from "../../scripts/setup/apt.mjs";
import { root } from "../../scripts/shell.mjs";
import { hyphenated, VIEW_FIELDS } from "../../www/dist/arcscope-commands.js";
import { expect } from "../support/browser.mjs";
import { gitUrl, scratch, sh, SHARED_TARGET, write } from "../support/install.mjs";
import { callPython, pythonForPackage } from "../support/python.mjs";
import {
  addClassic,
  expectEditing,
  fence,
  LETTER_WORDS,
  liveWords,
  recipe,
  SPACED,
  SPACED_WORDS,
  test,
} from "../support/recipes.mjs";
import { AWKWARD, BIRDS, LETTER, LONG } from "../support/samples.mjs";

const SDPARSE = "Frogs croak\nnsubj(croak, Frogs)\n";
const PYTHON_BLOCK = fence("print(1)\n", "python");
const MATERIAL = "theme: { name: material, font: false, features: [navigation.instant] }\n";
const codeBlock = (text, language, option = "") =>
  `.. code-block:: ${language}\n${option}\n${text.replace(/^/gm, "   ")}\n`;
const openFile = (page, ...path) => page.goto(pathToFileURL(join(...path)).href);
let python;

const copyModule = (folder) =>
  cpSync(join(root, "www/dist"), folder, { recursive: true, filter: (path) => /dist$|arcscope-[^/]*$/.test(path) });

test.beforeAll(async () => {
  test.setTimeout(15 * 60_000);
  python = await pythonForPackage();
});

const LIFTED = { lens: "lifting", step: 1 };
/** For each field of the view, a value that changes the figure, and what else that takes. */
const CHANGES = {
  lens: ["pages"],
  step: [2, { lens: "detect" }],
  selection: [7, { lens: "gaps" }],
  shape: ["upright"],
  rows: [["lemma", "upos"]],
  direction: ["rtl"],
  families: [{ 2: [2, 1, 7] }, { lens: "projectivize", step: 99 }],
  system: ["swapLazy", { lens: "transitions", step: 99 }],
  scheme: ["path", LIFTED],
  rootArc: [false, { lens: "pages" }],
  punctuation: [false, {}, LONG],
  fold: [false, { width: 700 }, LONG],
  opened: [Array.from({ length: 34 }, (_, index) => index + 1), { width: 700 }, LONG],
  quiet: [true],
  emphasizeWords: [[2, 7]],
  emphasizeArcs: [[7]],
  caption: ["<Mine> & {yours}"],
  span: [[2, 5]],
  numbers: [false],
  levels: [true],
};

test("each field of the view gives Python the figure that it gives JavaScript", async () => {
  await init();
  expect(Object.keys(CHANGES)).toEqual(Object.keys(VIEW_FIELDS));
  const cases = Object.entries(CHANGES).map(([name, [value, others = {}, text = LETTER]]) => {
    const options = { ...others, [name]: value };
    expect(draw(text, options), name).not.toBe(draw(text, others));
    return { text, options, written: { ...others, [hyphenated(name)]: VIEW_FIELDS[name].print(value) } };
  });
  const code = `[[figure.to_svg(), figure.to_tikz()]
    for case in given for form in ("options", "written") for figure in [arcscope.show(case["text"], **case[form])]]`;
  const expected = cases.flatMap(({ text, options }) => Array(2).fill([draw(text, options), drawTikz(text, options)]));
  expect(callPython(python, code, cases)).toEqual(expected);
});

const MKDOCS = {
  "the plugin": (config) => `${config}markdown_extensions: [pymdownx.superfences]\n`,
  "the module alone": () => `site_name: Notes
extra_javascript: [{ path: "arcscope/arcscope-widget.js?upgrade", type: module }]
markdown_extensions:
  - pymdownx.superfences:
      preserve_tabs: true
      custom_fences:
        - { name: conllu, class: conllu, format: !!python/name:pymdownx.superfences.fence_code_format "" }
        - { name: sdparse, class: sdparse, format: !!python/name:pymdownx.superfences.fence_code_format "" }
`,
};

for (const [route, configured] of Object.entries(MKDOCS)) {
  test(`MkDocs Material with instant navigation, through ${route}`, async ({ page, serve }) => {
    const folder = recipe(scratch(), "mkdocs", {
      "docs/index.md": `# First\n\n[Onwards](second.md)\n\n${fence(SDPARSE, "sdparse")}\n${PYTHON_BLOCK}`,
      "docs/second.md": `# Second\n\n${fence(`# arcscope = lens=pages rows=upos\n${SPACED}`)}`,
    });
    if (route === "the module alone") copyModule(join(folder, "docs/arcscope"));
    const url = await serve(join(folder, "site"));
    const config = configured(readFileSync(join(folder, "mkdocs.yml"), "utf8"));
    write(folder, "mkdocs.yml", `${config}${MATERIAL}site_url: ${url}\n`);
    sh(folder, python, ["-m", "mkdocs", "build", "--strict"]);

    await page.goto(url, { waitUntil: "networkidle" });
    await expect(liveWords(page)).toHaveText(["Frogs", "croak"]);
    await expect(page.locator("pre:visible")).toHaveText(["print(1)"]);
    await page.evaluate(() => (window.sameDocument = true));
    await page.getByRole("link", { name: "Onwards" }).click();
    await expect(page.locator(".caption")).toContainText("2-planar");
    await expect(page.locator('[data-key="w7"] text')).toHaveText(["great <aunt>", "NOUN", "7"]);
    await page.goBack();
    await expect(liveWords(page)).toHaveText(["Frogs", "croak"]);
    expect(await page.evaluate(() => window.sameDocument)).toBe(true);
  });
}

test("MkDocs Material loads the script with the first tree, and shows trees without it", async ({
  browser,
  page,
  serve,
}) => {
  const titled = fence(SPACED, 'conllu title="A letter"');
  const folder = recipe(scratch(), "mkdocs", {
    "docs/index.md": "# Prose\n\n[Onwards](trees.md)\n",
    "docs/trees.md": `# Trees\n\n${titled}\n${fence(`${SDPARSE}\n${SDPARSE}`, "sdparse")}`,
  });
  const url = await serve(join(folder, "site"));
  write(folder, "mkdocs.yml", `${readFileSync(join(folder, "mkdocs.yml"))}${MATERIAL}site_url: ${url}\n`);
  sh(folder, python, ["-m", "mkdocs", "build", "--strict"]);
  const words = [...SPACED_WORDS, "Frogs", "croak", "Frogs", "croak"];

  await page.goto(url, { waitUntil: "networkidle" });
  expect(await page.evaluate(() => (window.sameDocument = !customElements.get("arc-scope")))).toBe(true);
  await page.getByRole("link", { name: "Onwards" }).click();
  await expect(liveWords(page)).toHaveText(words);
  await expect(page.locator("figcaption")).toHaveText("A letter");
  await expect(page.getByRole("button", { name: "Pages" })).toHaveCount(0);
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);

  const scriptless = await browser.newPage({ javaScriptEnabled: false });
  await scriptless.goto(`${url}trees/`);
  await expect(scriptless.locator("[data-word]:visible")).toHaveText(words);
  await scriptless.close();
});

const RST = `Notes\n=====\n\n${codeBlock(SPACED, "conllu")}\n${codeBlock(SDPARSE, "sdparse", "   :linenos:\n")}`;

test("Sphinx through the extension, opened from disk", async ({ page }) => {
  const folder = recipe(scratch(), "sphinx", {
    "index.rst": `${RST}\nSee :ref:\`this <birds>\`.\n\n.. toctree::\n\n   deep/myst\n`,
    "deep/myst.md": `# MyST\n\n(birds)=\n${fence(BIRDS)}`,
  });
  write(folder, "conf.py", `${readFileSync(join(folder, "conf.py"))}extensions.append("myst_parser")\n`);
  sh(folder, python, ["-m", "sphinx", "-W", ".", "html"]);
  await openFile(page, folder, "html/index.html");
  await expect(liveWords(page)).toHaveText([...SPACED_WORDS, "Frogs", "croak"]);
  await page.getByRole("link", { name: "this", exact: true }).click();
  await expect(liveWords(page.locator(":target"))).toHaveText(["Birds", "sing"]);
});

const TEX = ["texlive-pictures", "texlive-latex-extra", "texlive-fonts-recommended", "tex-gyre", "poppler-utils"];
const TEX_SIGNS = ["R&D", "100%", "\\input{x}", "$a_b$"];

test("Sphinx builds a whole and a partial tree into a PDF, as numbered figures", async () => {
  test.setTimeout(15 * 60_000);
  await ensureDebianPackages(TEX, "Sphinx's PDF");
  const signs = TEX_SIGNS.map((form, id) => `${id + 1} ${form} ${id} dep\n`).join("");
  const blocks = [
    codeBlock(LETTER, "conllu", "   :caption: A whole tree\n   :name: whole\n"),
    codeBlock("Frogs croak loudly\nnsubj(croak, Frogs)\n", "sdparse", "   :caption: A partial tree\n"),
    codeBlock(signs, "conllu"),
  ];
  const folder = recipe(scratch(), "sphinx", {
    "index.rst": `Notes\n=====\n\nSee :numref:\`whole\`.\n\n${blocks.join("\n")}`,
  });
  sh(folder, python, ["-m", "sphinx", "-W", "-b", "latex", "-D", "numfig=1", "-D", "project=notes", ".", "latex"]);
  const latex = join(folder, "latex");
  for (let pass = 0; pass < 2; pass++) sh(latex, "pdflatex", ["-halt-on-error", "-interaction=batchmode", "notes.tex"]);
  const text = sh(latex, "pdftotext", ["notes.pdf", "-"]);
  for (const expected of [
    "See Fig. 1",
    "Fig. 1: A whole tree",
    "Fig. 2: A partial tree",
    "aunt",
    "loudly",
    ...TEX_SIGNS,
  ])
    expect(text.replace(/\s+/g, " ")).toContain(expected);
  expect(text).not.toMatch(/Listing|nsubj\(|PRON/);
});

test("Sphinx through the module alone", async ({ page, serve }) => {
  const folder = recipe(scratch(), "module", {
    "index.rst": RST,
    "conf.py": `from pygments.lexers.special import TextLexer
html_static_path = ["_static"]
html_js_files = [("arcscope/arcscope-widget.js", {"type": "module", "data-upgrade": ""})]
def setup(app):
    app.add_lexer("conllu", TextLexer)
    app.add_lexer("sdparse", TextLexer)`,
  });
  copyModule(join(folder, "_static/arcscope"));
  sh(folder, python, ["-m", "sphinx", "-W", ".", "site"]);
  await page.goto(await serve(join(folder, "site")));
  await expect(liveWords(page)).toHaveText([...SPACED_WORDS, "Frogs", "croak"]);
  // A quiet figure has no arc from the root that its author did not write.
  await expect(page.locator("[data-arc]")).toHaveCount(8);
});

test("pandoc: a fence, rows inside the element, and a prerendered figure", async ({ page }) => {
  const folder = recipe(scratch(), "pandoc", {
    "tree.txt": AWKWARD.map((form, id) => `${id + 1}\t${form}\t${id}\n`).join(""),
  });
  const drawn = sh(folder, process.execPath, [join(root, "bin/arcscope.js"), "draw", "tree.txt", "--to", "html"]);
  const parted = `<arc-scope sentence="1">\n\n${BIRDS}\n${LETTER}</arc-scope>\n`;
  write(
    folder,
    "notes.md",
    `% Notes\n\n${fence(SPACED)}\n<arc-scope>\n${LETTER}</arc-scope>\n\n${drawn}\n${parted}\nProse.\n`,
  );
  const pandoc = sh(folder, python, ["-c", "import pypandoc; print(pypandoc.get_pandoc_path())"]).trim();
  sh(folder, "sh", ["build.sh"], { PATH: dirname(pandoc) + delimiter + process.env.PATH });
  await openFile(page, folder, "index.html");
  await expect(page.locator("[data-word]")).toHaveText(AWKWARD);
  addClassic(folder);
  await page.reload();
  await expect(liveWords(page)).toHaveText([...SPACED_WORDS, ...LETTER_WORDS, ...AWKWARD, ...LETTER_WORDS]);
  await expect(page.getByText("Prose.")).toBeVisible();
});

function writeNotebook(folder, sources) {
  const blank = { cell_type: "code", metadata: {}, outputs: [], execution_count: null };
  const cells = sources.map((source, id) => ({ ...blank, id: `c${id}`, source }));
  write(folder, "trees.ipynb", JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 }));
}

test("a notebook exports to a PDF with its pictures", async () => {
  test.setTimeout(15 * 60_000);
  await ensureDebianPackages(
    [...TEX, "texlive-xetex", "texlive-plain-generic", "lmodern", "inkscape"],
    "a notebook's PDF",
  );
  const folder = scratch();
  write(folder, "letter.conllu", LETTER);
  write(
    folder,
    "signs.txt",
    [...TEX_SIGNS, "<b>", "Ἀθῆναι"].map((form, id) => `${id + 1} ${form} ${id} dep\n`).join(""),
  );
  writeNotebook(folder, ['import arcscope\narcscope.show("letter.conllu")', 'arcscope.show("signs.txt", live=False)']);
  const pandoc = dirname(sh(folder, python, ["-c", "import pypandoc; print(pypandoc.get_pandoc_path())"]).trim());
  const env = { PATH: pandoc + delimiter + process.env.PATH };
  sh(folder, python, ["-m", "nbconvert", "--execute", "--to", "pdf", "trees.ipynb"], env);
  const text = sh(folder, "pdftotext", ["trees.pdf", "-"]);
  for (const expected of ["aunt", ...TEX_SIGNS, "<b>", "Ἀθῆναι"]) expect(text).toContain(expected);
  expect(text).not.toContain("arcscope.Figure");
});

test("a notebook with a spaCy Doc and a data frame, executed, exported and opened offline", async ({ page }) => {
  const folder = recipe(scratch(), "notebook");
  const forms = ["</script>", "<!--", "$x$", "<img src=x onerror=alert(1)>", "Ἀθῆναι"];
  writeNotebook(folder, [
    `import pandas, spacy
doc = spacy.tokens.Doc(spacy.blank("en").vocab, words=${JSON.stringify(forms)},
    heads=[1, 2, 2, 4, 1], deps=["det", "nsubj", "ROOT", "case", "nmod"], pos=["NOUN"] * 5)`,
    readFileSync(join(folder, "cell.py"), "utf8"),
    'arcscope.show(pandas.DataFrame({"id": [1, 2], "form": ["Birds, all", "sing"], "head": [2, 0]}))',
    'arcscope.show("1 Vögel 2\\n2 singen 0".encode("utf-16"))',
  ]);
  // The template would load these two from other hosts.
  const offline = ["require_js_url", "mathjax_url"].map((name) => `--HTMLExporter.${name}=data:,`);
  sh(folder, python, ["-m", "nbconvert", "--execute", "--to", "html", ...offline, "trees.ipynb"]);
  await openFile(page, folder, "trees.html");
  await expect(liveWords(page)).toHaveText([...forms, "Birds, all", "sing", "Vögel", "singen"]);
  await expect(page.locator(".caption").first()).toContainText("2-planar");
  await expect(page.locator("img")).toHaveCount(0);
});

const ROUTES = {
  "a wheel": (folder) => {
    sh(folder, python, ["-m", "pip", "wheel", "--no-deps", join(root, "python")]);
    const wheel = readdirSync(folder).find((name) => name.endsWith(".whl"));
    expect(wheel).toMatch(/-py3-none-any\.whl$/);
    return [wheel, { PATH: folder }];
  },
  "a git URL": () => [`${gitUrl()}#subdirectory=python`, { ...SHARED_TARGET, ARCSCOPE_QUICK: "1" }],
};

for (const [route, prepare] of Object.entries(ROUTES)) {
  test(`installed from ${route} in a fresh environment, it works with neither Node nor Rust`, async ({ page }) => {
    test.setTimeout(15 * 60_000);
    const folder = scratch();
    const [requirement, env] = prepare(folder);
    sh(folder, python, ["-m", "venv", "fresh"]);
    const fresh = join(folder, "fresh/bin/python");
    sh(folder, fresh, ["-m", "pip", "install", requirement], env);
    const code = `import arcscope
figure = arcscope.show([2, 0, 1], editable=True)
figure.save("tree.html")
figure.save("tree.svg")
print([arc["word"] for arc in arcscope.arcs([2, 0, 1])])`;
    expect(sh(folder, fresh, ["-c", code], { PATH: folder, XDG_CACHE_HOME: folder })).toBe("[3]\n");
    await init();
    expect(readFileSync(join(folder, "tree.svg"), "utf8")).toBe(draw("2 0 1"));
    await openFile(page, folder, "tree.html");
    await expectEditing(page);
  });
}
