// The checks that need no data from outside the checkout. `npm test` runs the first four, which need
// no browser but Chromium; `npm test -- lint rust` runs some, and `npm test -- all` every one.
import { join } from "node:path";
import { pythonForPackage } from "../tests/support/python.mjs";
import { runBrowserTests, runNodeTests } from "./runners.mjs";
import { ensureDebianPackages } from "./setup/apt.mjs";
import { root, run, runPackage, say, stop } from "./shell.mjs";

const USUAL = {
  lint() {
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--all-features", "--", "-D", "warnings"]);
    // The widget has a reader of its own, which the other features replace.
    run("cargo", ["clippy", "--locked", "--no-default-features", "--features", "widget", "--", "-D", "warnings"]);
    // Python's binding is left out wherever JavaScript's is in.
    run("cargo", ["clippy", "--locked", "--no-default-features", "--features", "python", "--", "-D", "warnings"]);
    runPackage("prettier/bin/prettier.cjs", ["--check", "--log-level=warn", "**/*.{ts,js,mjs,css}"]);
    runPackage("oxlint/bin/oxlint", ["--deny-warnings"]);
    runPackage("typescript/bin/tsc", []);
  },
  rust: () => run("cargo", ["test", "--locked", "--all-features"], { stdio: "inherit" }),
  api: () => runNodeTests("tests/api"),
  browser: () => runBrowserTests("tests/browser"),
};

const FONTS = ["fonts-noto-core", "fonts-noto-cjk"];

/** Each installs what it needs, and skips nothing. */
const FURTHER = {
  package() {
    run("cargo", ["package", "-p", "arcscope", "--locked", "--allow-dirty"]);
    return runBrowserTests("tests/package");
  },
  wasm: () => import("./test-wasm.mjs"),
  engines: () => runNodeTests("tests/engines"),
  async fonts() {
    await ensureDebianPackages(FONTS, "the tests of fonts");
    await runBrowserTests("tests/fonts");
  },
  async tex() {
    const tex = ["texlive-pictures", "texlive-latex-extra", "texlive-luatex", "poppler-utils"];
    await ensureDebianPackages([...tex, ...FONTS], "the tests of TikZ");
    runNodeTests("tests/tex");
  },
  async python() {
    const [python, cwd] = [await pythonForPackage(), join(root, "python")];
    for (const args of [["ruff", "format", "--check"], ["ruff", "check"], ["mypy"], ["pytest"]])
      run(python, ["-m", ...args], { cwd, stdio: "inherit" });
  },
  recipes: () => runBrowserTests("tests/recipes"),
};

const CHECKS = { ...USUAL, ...FURTHER };
const asked = process.argv.slice(2);
const names = asked.length === 0 ? Object.keys(USUAL) : asked.includes("all") ? Object.keys(CHECKS) : asked;
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) stop(`no check is called ${unknown}: choose from ${Object.keys(CHECKS).join(", ")}, or all`);

const times = [];
const since = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

async function timed(name, check) {
  const start = performance.now();
  await check();
  times.push(`${name} ${since(start)}`);
  say(`done: ${times.at(-1)}`);
}

await timed("build", () => import("./build.mjs"));
for (const name of names) {
  say(`checking: ${name}`);
  await timed(name, CHECKS[name]);
}
say(`passed in ${since(0)}: ${times.join(", ")}`);
