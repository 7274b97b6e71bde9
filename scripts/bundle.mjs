// Bundles the TypeScript into www/dist: the page, the widget, the API, the classic script and the offline page.
// Every reference between the files is relative, so the folder works under any path.
import { build } from "esbuild";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { CLASSIC, classicScript } from "./classic.mjs";
import { COMMON, DIST, entries, inlinable, packed, SOURCE, wasmFile, wasmPath, WITHOUT_DOM } from "./esbuild.mjs";
import { withFirstPicture } from "./first-picture.mjs";
import { licences } from "./licences.mjs";
import { root } from "./shell.mjs";
import { MODULES } from "./wasm-modules.mjs";

const LICENCES = "arcscope-licences.txt";

/** The package's entry points, by the file that each becomes. */
const APIS = {
  arcscope: "api/index.ts",
  "arcscope-grammar": "api/grammar.ts",
  "arcscope-multidim": "api/multidim.ts",
  "arcscope-parsing": "api/parsing.ts",
  "arcscope-commands": "api/commands.ts",
  "arcscope-archives": "runtime/archives.ts",
};

/** The code that the widget imports on demand, by the file that each becomes. The classic script holds it all. */
const ON_DEMAND = { "arcscope-widget-full": "widget/full-engine.ts" };

/** Leaves those imports for the browser to make, when they are needed. */
const onDemand = {
  name: "on-demand",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const source = join(resolveDir, path.replace(/\.js$/, ".ts"));
      const entry = kind === "dynamic-import" && entries(ON_DEMAND).find((candidate) => candidate.in === source);
      return entry ? { path: `./${entry.out}.js`, external: true } : undefined;
    }),
};

/** The files that one imports at once, directly or not. */
function importsOf({ outputs }, name) {
  const found = new Set(Object.keys(outputs).filter((path) => basename(path) === name));
  for (const path of found) {
    for (const imported of outputs[path].imports) if (imported.kind === "import-statement") found.add(imported.path);
  }
  return [...found].slice(1).map((path) => basename(path));
}

async function offlinePage(html, assets) {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: entries({ page: "page/main.ts" }),
    define: { ...COMMON.define, OFFLINE: "true" },
    write: false,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  const block = (name) => `<script type="application/gzip" data-asset="${name}">${packed(join(DIST, name))}</script>`;
  const notices = `<script type="text/plain">\n${readFileSync(join(DIST, LICENCES), "utf8")}</script>`;
  const inline = [
    notices,
    `<style>${text(".css")}</style>`,
    ...assets.map(block),
    `<script type="module">${inlinable(text(".js"))}</script>`,
  ].join("\n");
  return html.replace(/<!-- assets -->.*<!-- \/assets -->/s, () => inline);
}

export async function bundle() {
  rmSync(DIST, { recursive: true, force: true });
  mkdirSync(DIST, { recursive: true });
  for (const name of Object.keys(MODULES)) copyFileSync(wasmPath(name), join(DIST, wasmFile(name)));

  const workers = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".worker.ts"));
  const workerName = (path) => `arcscope-${basename(path, ".ts")}`;
  const [page, classic] = await Promise.all([
    build({
      ...COMMON,
      entryPoints: entries({ "arcscope-page": "page/main.ts" }),
      metafile: true,
      splitting: true,
      chunkNames: "chunk-[hash]",
    }),
    classicScript(),
    build({
      ...COMMON,
      entryPoints: entries({ "arcscope-widget": "widget/index.ts", ...ON_DEMAND }),
      ...WITHOUT_DOM,
      plugins: [onDemand, ...COMMON.plugins],
    }),
    // Not minified: it is read by other bundlers, which need its comments.
    build({
      ...COMMON,
      entryPoints: entries(APIS),
      minify: false,
      define: { ...COMMON.define, READS_DISK: "true" },
    }),
    // Classic scripts, because a page opened from a file cannot start module workers.
    build({
      ...COMMON,
      entryPoints: entries(Object.fromEntries(workers.map((path) => [workerName(path), path]))),
      format: "iife",
    }),
  ]);

  const html = readFileSync(join(root, "www", "index.html"), "utf8");
  const assets = [
    ...Object.keys(MODULES)
      .filter((name) => name !== "widget")
      .map(wasmFile),
    ...workers.map((path) => `${workerName(path)}.js`),
    CLASSIC,
  ];
  writeFileSync(join(DIST, CLASSIC), classic);
  writeFileSync(join(DIST, "index.html"), await withFirstPicture(html, importsOf(page.metafile, "arcscope-page.js")));
  writeFileSync(join(DIST, LICENCES), licences(Object.keys(page.metafile.inputs)));
  writeFileSync(join(DIST, "arcscope-offline.html"), await offlinePage(html, assets));
}
