// Builds the wasm modules into www/wasm. `node scripts/wasm.mjs core` builds one.
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ensureNpmPackages } from "./setup/npm.mjs";
import { buildBindgen, ensureWasmToolchain, TARGET } from "./setup/rust.mjs";
import { root, say, step } from "./shell.mjs";
import { MODULES, PYTHON_MODULE } from "./wasm-modules.mjs";

const BUILDS = { ...MODULES, ...PYTHON_MODULE };
const OUT = join(root, "www", "wasm");
const PROFILE = process.env.ARCSCOPE_QUICK ? "wasm-quick" : "wasm";
/** The small modules together take less time than a large one, so more at once would gain nothing. */
const MOST_AT_ONCE = 3;
const RECIPE = [
  "Cargo.toml",
  "Cargo.lock",
  "crate/Cargo.toml",
  "crate/build.rs",
  "scripts/wasm.mjs",
  "scripts/setup/rust.mjs",
  "scripts/bindgen/main.rs",
];

const WASM_OPT = [
  // The first bytes of memory are the far end of the stack, and the rest begins as zeros.
  "--low-memory-unused",
  "--zero-filled-memory",
  // Inlining a large function saves a few bytes, and costs more than that after gzip.
  "--one-caller-inline-max-function-size=20",
  "-Oz",
  // Two more rounds, on control flow that has been rebuilt.
  "--flatten",
  "--rereloop",
  "-Oz",
  "-Oz",
  "--strip-target-features",
];

const stampOf = (name) => join(OUT, `${name}.json`);

function fingerprint(name, sources) {
  const hash = createHash("sha256").update(JSON.stringify([BUILDS[name], PROFILE]));
  for (const path of [...RECIPE, ...sources].map((file) => resolve(root, file))) {
    hash.update(existsSync(path) ? readFileSync(path) : "");
  }
  return hash.digest("hex");
}

// The modules overwrite each other in Cargo's folder, so Cargo cannot tell which are up to date.
function isFresh(name) {
  if (!existsSync(stampOf(name)) || !existsSync(join(OUT, `${name}_bg.wasm`))) return false;
  const { sources, hash } = JSON.parse(readFileSync(stampOf(name), "utf8"));
  return hash === fingerprint(name, sources);
}

function rustc(title, { features, optimize, shrinks, isUnbound }, { cargo, env }) {
  const target = ["--locked", "--lib", "--crate-type", "cdylib", "--target", TARGET, "--profile", PROFILE];
  const level = PROFILE === "wasm" ? [`-Copt-level=${optimize}`, ...(shrinks ? ["-Clto"] : [])] : [];
  const flags = ["--", ...level, ...(isUnbound ? ["-Cstrip=symbols"] : [])];
  const args = ["rustc", "-p", "arcscope", ...target, "--no-default-features", "--features", features, ...flags];
  return step(title, cargo, args, { env });
}

/** Gives the compiled module, and the stamp of what it was made from. */
async function compile(name, { cargo, env }) {
  rmSync(stampOf(name), { force: true });
  await rustc(`compiling the ${name} module`, BUILDS[name], { cargo, env });

  const built = join(env.CARGO_TARGET_DIR, TARGET, PROFILE, "arcscope");
  const module = join(OUT, `${name}_raw.wasm`);
  copyFileSync(`${built}.wasm`, module);
  const [, listed] = readFileSync(`${built}.d`, "utf8").split(/:\s/);
  const paths = listed.trim().split(/(?<!\\) /);
  const sources = paths.map((path) => relative(root, resolve(root, path.replaceAll("\\ ", " "))));
  return { module, stamp: { sources, hash: fingerprint(name, sources) } };
}

async function finish(name, { module, stamp }, bindgen) {
  const bound = join(OUT, `${name}_bg.wasm`);
  if (BUILDS[name].isUnbound) copyFileSync(module, bound);
  else await step(null, bindgen, [module, OUT, name, PROFILE === "wasm" ? "bare" : "named"]);
  rmSync(module);
  if (PROFILE === "wasm" && BUILDS[name].shrinks) {
    await step(null, process.execPath, ["node_modules/binaryen/bin/wasm-opt", bound, ...WASM_OPT, "--output", bound]);
  }
  writeFileSync(stampOf(name), JSON.stringify(stamp));
}

/** Cargo locks its folder, so each run beside the first needs another. That starts with the first one's crates. */
async function sideBySide(toolchain, count) {
  const first = toolchain.env.CARGO_TARGET_DIR;
  const folders = Array.from({ length: count }, (_, index) => (index === 0 ? first : `${first}-${index + 1}`));
  const missing = folders.slice(1).filter((folder) => !existsSync(join(folder, PROFILE)));
  // Cargo cannot build dependencies alone. The crate with no part of it on is the nearest to that.
  if (missing.length > 0) await rustc("compiling the other crates", { features: "wasm", optimize: "0" }, toolchain);
  for (const folder of missing) {
    for (const part of [join(TARGET, PROFILE), PROFILE]) {
      cpSync(join(first, part), join(folder, part), { recursive: true, preserveTimestamps: true });
    }
  }
  return folders.map((folder) => ({ ...toolchain, env: { ...toolchain.env, CARGO_TARGET_DIR: folder } }));
}

/** Compiling a module takes one core, so several go at a time. */
export async function buildWasm(names = Object.keys(MODULES)) {
  const stale = names.filter((name) => !isFresh(name));
  const packages = ensureNpmPackages();
  if (stale.length === 0) return packages.then(() => say("the wasm modules are up to date"));
  mkdirSync(OUT, { recursive: true });
  const toolchain = await ensureWasmToolchain();
  const tools = Promise.all([buildBindgen(), packages]);
  const [queue, finished] = [stale.values(), []];
  async function work(using) {
    for (const name of queue) {
      const compiled = await compile(name, using);
      finished.push(tools.then(([bindgen]) => finish(name, compiled, bindgen)));
    }
  }
  const toolchains = await sideBySide(toolchain, Math.min(stale.length, availableParallelism(), MOST_AT_ONCE));
  await Promise.all(toolchains.map(work));
  await Promise.all(finished);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildWasm(process.argv.length > 2 ? process.argv.slice(2) : undefined);
}
