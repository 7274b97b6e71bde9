// Installing the package in a new folder outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/shell.mjs";

// What `npm test` passes down would make an inner npm think that it is still in the checkout.
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);

export const sh = (cwd, command, args, env = {}) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...cleanEnv, ...env } });

export function write(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

export const scratch = () => mkdtempSync(join(tmpdir(), "arcscope-"));

function project(spec, env) {
  const folder = scratch();
  write(folder, "package.json", '{ "type": "module" }');
  sh(folder, "npm", ["install", spec], env);
  return folder;
}

/** The Rust variables point nowhere, so that any use of Rust would fail. */
export function installFromTarball() {
  const folder = scratch();
  // The build is there already, and other tests are reading it.
  const [{ filename }] = JSON.parse(
    sh(root, "npm", ["pack", "--ignore-scripts", "--json", "--pack-destination", folder]),
  );
  return project(join(folder, filename), { RUSTUP_HOME: folder, CARGO_HOME: folder, RUSTC: join(folder, "none") });
}

/** The URL of a repository of the files that git would keep, as they are now. */
export function gitUrl() {
  const repository = scratch();
  for (const name of sh(root, "git", ["ls-files", "--cached", "--others", "--exclude-standard"]).trim().split("\n")) {
    if (existsSync(join(root, name))) cpSync(join(root, name), join(repository, name));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) sh(repository, "git", args);
  return `git+${pathToFileURL(repository)}`;
}

/** The compiled dependencies are shared, to save minutes. The crate itself is built anew. */
export const SHARED_TARGET = { CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(root, "target") };

/** Its modules are not optimized, which would take minutes more. Those of the tarball are the checkout's own. */
export const installFromGit = () => project(gitUrl(), { ...SHARED_TARGET, ARCSCOPE_QUICK: "1" });
