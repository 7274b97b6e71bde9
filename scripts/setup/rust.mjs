import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { output, root, say, step, stop, which } from "../shell.mjs";
import { ensureDebianPackages, hasApt } from "./apt.mjs";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src"];

function hasTarget() {
  const folder = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return folder !== null && existsSync(folder);
}

function addTarget() {
  if (!which("rustup")) return false;
  say(`adding the ${TARGET} target with rustup`);
  return output("rustup", ["target", "add", TARGET], { timeout: 60_000 }) !== null;
}

/** Debian's compiler ships no linker for wasm, so borrow rustup's or install LLVM's. */
async function linker() {
  const folder = output("rustc", ["--print", "target-libdir"]);
  const borrowed = folder && join(folder, "..", "bin", "rust-lld");
  if (borrowed && existsSync(borrowed)) return borrowed;
  await ensureDebianPackages(["lld-22"], "linking wasm");
  return "/usr/bin/wasm-ld-22";
}

const hasDebianRust = () =>
  output("dpkg-query", ["-W", "-f=${db:Status-Status} ", ...DEBIAN_RUST]) === "installed installed installed";

const targetFolder = (name) => resolve(root, process.env.CARGO_TARGET_DIR ?? "target", name);

/** What Cargo knows of the crates that the wasm is made of. It fetches those that it lacks. */
export function metadata() {
  if (!which("cargo")) stop("install Rust from https://rustup.rs");
  const args = ["metadata", "--quiet", "--locked", "--format-version=1", "--all-features", "--filter-platform", TARGET];
  const json = output("cargo", args, { maxBuffer: 2 ** 28, stdio: ["ignore", "pipe", "inherit"] });
  return JSON.parse(json ?? stop("cargo metadata failed"));
}

/** A panic's place names its file. These flags keep the folders of the machine out of that name. */
function withoutPaths() {
  const fetched = metadata().packages.filter(({ source }) => source);
  const folders = new Set(fetched.map(({ manifest_path: path }) => dirname(dirname(path))));
  folders.add(join(output("rustc", ["--print", "sysroot"]), "lib", "rustlib", "src"));
  return Array.from(folders, (folder) => `--remap-path-prefix=${folder}=`);
}

/** The cargo command and environment that build for wasm32, set up by the first way that works. */
export async function ensureWasmToolchain() {
  // A module that is linked with -Clto needs the other crates' bitcode.
  const flags = [...withoutPaths(), "-Cembed-bitcode=yes"].join("\x1F");
  const common = { CARGO_TARGET_DIR: targetFolder("wasm"), CARGO_ENCODED_RUSTFLAGS: flags };
  if (hasTarget() || (!hasDebianRust() && addTarget())) return { cargo: "cargo", env: common };
  if (!hasApt()) stop(`install Rust from https://rustup.rs, then run: rustup target add ${TARGET}`);
  await ensureDebianPackages(DEBIAN_RUST, "building the standard library for wasm");
  const env = {
    ...common,
    RUSTC: "/usr/bin/rustc",
    RUSTDOC: "/usr/bin/rustdoc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: await linker(),
  };
  return { cargo: "/usr/bin/cargo", env };
}

/** The program that writes the bindings. It has a folder of its own, so as to be built beside the wasm. */
export async function buildBindgen() {
  const env = { CARGO_TARGET_DIR: targetFolder("bindgen") };
  await step("compiling the bindings generator", "cargo", ["build", "--locked", "-p", "arcscope-bindgen"], { env });
  return join(env.CARGO_TARGET_DIR, "debug", "arcscope-bindgen");
}

/** wasm-bindgen's test runner, in the version that Cargo.lock names. */
export async function ensureTestRunner() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const [, version] = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock);
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "arcscope", `wasm-bindgen-${version}`);
  const runner = join(cache, "bin", "wasm-bindgen-test-runner");
  const install = ["install", "wasm-bindgen-cli", "--version", version, "--debug", "--force", "--root", cache];
  if (!existsSync(runner)) await step(`compiling wasm-bindgen's test runner into ${cache}`, "cargo", install);
  return runner;
}
