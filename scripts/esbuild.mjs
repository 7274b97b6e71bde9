// What all the bundles share.
import { transform } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "./shell.mjs";

export const [SOURCE, DIST] = [join(root, "www", "src"), join(root, "www", "dist")];
/** The oldest browsers that are supported. */
const BROWSERS = ["chrome117", "firefox126", "safari17"];

/** Gives a `NAME.sheet.css` as minified text, for a script to adopt. */
const sheets = {
  name: "sheets",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.sheet\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "css", minify: true, target: BROWSERS });
      return { loader: "text", contents: code };
    }),
};

export const COMMON = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: ["es2022", ...BROWSERS],
  minify: true,
  charset: "utf8",
  outdir: DIST,
  define: { OFFLINE: "false", CARRIED: "undefined", READS_DISK: "false" },
  plugins: [sheets],
  logLevel: "warning",
};

/** For the bundles that a server may import. */
export const WITHOUT_DOM = { inject: [join(SOURCE, "widget", "without-dom.ts")] };

export const entries = (named) => Object.entries(named).map(([out, path]) => ({ out, in: join(SOURCE, path) }));

export const wasmFile = (module) => `arcscope-${module}.wasm`;
export const wasmPath = (module) => join(root, "www", "wasm", `${module}_bg.wasm`);

/** A file as `runtime/assets.ts` unpacks it. */
export const packed = (path) => gzipSync(readFileSync(path), { level: 9 }).toString("base64");

/** Either sequence would change where the HTML parser thinks that an inline script ends. */
export const inlinable = (script) => script.replace(/<(?=!--|\/script)/gi, "\\x3C");
