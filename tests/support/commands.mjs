import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const cli = fileURLToPath(new URL("../../bin/arcscope.js", import.meta.url));

/** A folder with these files, and the command line run in it. */
export function folder(context, files) {
  const cwd = mkdtempSync(join(tmpdir(), "arcscope-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return {
    cwd,
    run: (...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: "utf8" }),
    read: (name) => readFileSync(join(cwd, name)),
  };
}
