import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureDebianPackages } from "../../scripts/setup/apt.mjs";
import { output, root, run } from "../../scripts/shell.mjs";

/** The Python of a virtual environment under target/ that has these packages. */
export async function pythonWith(name, requirements) {
  const home = join(root, "target", "peers", name);
  const python = join(home, "bin", "python");
  if (!existsSync(python)) {
    if (output("python3", ["-c", "import ensurepip"]) === null)
      await ensureDebianPackages(["python3-venv"], "the tests that use Python");
    run("python3", ["-m", "venv", home]);
  }
  run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...requirements]);
  return python;
}

/** A Python with the package, installed from the built checkout, and the tools that check and use it. */
export async function pythonForPackage() {
  const folder = join(root, "python");
  // pip installs a folder anew each time, whatever its version.
  return pythonWith("recipes", ["--no-compile", "-r", join(folder, "requirements-test.txt"), folder]);
}

/** A Python with the package alone, and whatever else is named. */
export const pythonForCore = (...others) => pythonWith("core", ["--no-compile", join(root, "python"), ...others]);

/** The value of a Python expression, which may use `arcscope` and `given`. Both ways, values go as JSON. */
export function callPython(python, expression, given) {
  const code = `import arcscope, json, sys\ngiven = json.load(sys.stdin.buffer)\njson.dump((${expression}), sys.stdout)`;
  const settings = { input: JSON.stringify(given), encoding: "utf8", maxBuffer: 2 ** 29 };
  return JSON.parse(execFileSync(python, ["-W", "ignore", "-c", code], settings));
}
