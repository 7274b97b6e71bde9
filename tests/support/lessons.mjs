import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** A file of the lessons that needs no browser. */
export async function importSource(path) {
  const entry = fileURLToPath(new URL(`../../www/src/page/lessons/${path}`, import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
