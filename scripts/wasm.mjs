// Builds the wasm modules into www/wasm. `node scripts/wasm.mjs core` builds one.
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ensureNpmPackages } from "./setup/npm.mjs";
import { buildBindgen, ensureWasmToolchain, TARGET } from "./setup/rust.mjs";
import { root, say, step } from "./shell.mjs";
import { MODULES } from "./wasm-modules.mjs";

const OUT = join(root, "www", "wasm");
const PROFILE = process.env.ARCSCOPE_QUICK ? "wasm-quick" : "wasm";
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
  const hash = createHash("sha256").update(JSON.stringify([MODULES[name], PROFILE]));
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

/** Gives the compiled module, and the stamp of what it was made from. */
async function compile(name, { cargo, env }) {
  const { features, optimize, shrinks } = MODULES[name];
  const target = ["--locked", "--lib", "--crate-type", "cdylib", "--target", TARGET, "--profile", PROFILE];
  const level = PROFILE === "wasm" ? ["--", `-Copt-level=${optimize}`, ...(shrinks ? ["-Clto"] : [])] : [];
  const args = ["rustc", "-p", "arcscope", ...target, "--no-default-features", "--features", features, ...level];
  rmSync(stampOf(name), { force: true });
  await step(`compiling the ${name} module`, cargo, args, { env });

  const built = join(env.CARGO_TARGET_DIR, TARGET, PROFILE, "arcscope");
  const module = join(OUT, `${name}_raw.wasm`);
  copyFileSync(`${built}.wasm`, module);
  const [, listed] = readFileSync(`${built}.d`, "utf8").split(/:\s/);
  const paths = listed.trim().split(/(?<!\\) /);
  const sources = paths.map((path) => relative(root, resolve(root, path.replaceAll("\\ ", " "))));
  return { module, stamp: { sources, hash: fingerprint(name, sources) } };
}

async function finish(name, { module, stamp }, bindgen) {
  await step(null, bindgen, [module, OUT, name, PROFILE === "wasm" ? "bare" : "named"]);
  rmSync(module);
  if (PROFILE === "wasm" && MODULES[name].shrinks) {
    const bound = join(OUT, `${name}_bg.wasm`);
    await step(null, process.execPath, ["node_modules/binaryen/bin/wasm-opt", bound, ...WASM_OPT, "--output", bound]);
  }
  writeFileSync(stampOf(name), JSON.stringify(stamp));
}

/** Cargo locks its folder, so a second run beside it needs another. That starts with the first one's crates. */
function secondToolchain({ cargo, env }) {
  const folder = `${env.CARGO_TARGET_DIR}-second`;
  for (const part of [PROFILE, join(TARGET, PROFILE)]) {
    const [from, to] = [env.CARGO_TARGET_DIR, folder].map((base) => join(base, part));
    if (!existsSync(to)) cpSync(from, to, { recursive: true, preserveTimestamps: true });
  }
  return { cargo, env: { ...env, CARGO_TARGET_DIR: folder } };
}

/** Compiling a module takes one core, so after the first, which compiles the other crates, two go at a time. */
export async function buildWasm(names = Object.keys(MODULES)) {
  const stale = names.filter((name) => !isFresh(name));
  const packages = ensureNpmPackages();
  if (stale.length === 0) return packages.then(() => say("the wasm modules are up to date"));
  mkdirSync(OUT, { recursive: true });
  const toolchain = await ensureWasmToolchain();
  const tools = Promise.all([buildBindgen(), packages]);
  const finished = [];
  async function work(queue, using) {
    for (const name of queue) {
      const compiled = await compile(name, using);
      finished.push(tools.then(([bindgen]) => finish(name, compiled, bindgen)));
    }
  }
  await work(stale.slice(0, 1), toolchain);
  const rest = stale.slice(1).values();
  // The folder is copied while Cargo is not writing in it.
  const toolchains = stale.length > 2 ? [toolchain, secondToolchain(toolchain)] : [toolchain];
  await Promise.all(toolchains.map((using) => work(rest, using)));
  await Promise.all(finished);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildWasm(process.argv.length > 2 ? process.argv.slice(2) : undefined);
}
