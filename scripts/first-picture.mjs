// Puts the first screen into index.html, by running www/src/page/first-picture.ts.
import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { COMMON, DIST, entries } from "./esbuild.mjs";

const NAME = "first-picture";

/** What the page's modules touch as they are imported. Nothing is done with any of it. */
const PLATFORM = `class CSSStyleSheet {}
const document = { documentElement: { dataset: {} } };`;

/** `chunks` are the scripts that the page's own imports at once. They are fetched beside it, and not after it. */
export async function withFirstPicture(html, chunks) {
  await build({
    ...COMMON,
    entryPoints: entries({ [NAME]: `page/${NAME}.ts` }),
    outExtension: { ".js": ".mjs" },
    platform: "node",
    packages: "external",
    minify: false,
    banner: { js: PLATFORM },
    define: { ...COMMON.define, READS_DISK: "true" },
  });
  // It stands beside the wasm that it loads.
  const script = join(DIST, `${NAME}.mjs`);
  const { style, header, picture } = await import(pathToFileURL(script))
    .then(({ firstPicture }) => firstPicture())
    .finally(() => rmSync(script));
  const preloads = chunks.map((chunk) => `<link rel="modulepreload" href="${chunk}" />`).join("");
  return html
    .replace("<!-- early -->", () => preloads + style)
    .replace("<!-- header -->", () => header)
    .replace("<!-- first picture -->", () => picture);
}
