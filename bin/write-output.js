// Writing a command's result. A file is replaced whole or not at all.
import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, chmod, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { gzipSync } from "node:zlib";

export const OUTPUT = { output: { type: "string", short: "o" } };
export const OUTPUT_HELP = "-o, --output FILE   write here, and not to standard output; gzipped if it ends in .gz";

const CAUSES = {
  ENOENT: "there is no such folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission to write it is denied",
  EPERM: "permission to write it is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it is larger than the system allows",
  ENAMETOOLONG: "its name is too long",
};

const statOf = (/** @type {string} */ path) => stat(path, { bigint: true }).catch(() => undefined);

/** The extension that says what a file holds, gzipped or not. */
export const kindOf = (path = "") => extname(path.replace(/\.gz$/i, "")).toLowerCase();

/**
 * Whether the output is the input's file, under whatever name or link.
 * @param {string | undefined} output
 * @param {string} input
 */
export async function isSameFile(output, input) {
  if (!output || output === "-") return false;
  const [a, b] = await Promise.all([statOf(output), statOf(input === "-" ? "/dev/stdin" : input)]);
  return Boolean(a?.isFile() && b && a.dev === b.dev && a.ino === b.ino);
}

/**
 * Throws if the output is one of the inputs.
 * @param {string | undefined} output
 * @param {string[]} inputs
 * @param {string} what it would be replaced with
 */
export async function keepInputs(output, inputs, what) {
  for (const input of inputs) {
    if (await isSameFile(output, input))
      throw new Error(`${output} is the input, and would be replaced with ${what}: name another output`);
  }
}

/**
 * @param {string} path
 * @param {Uint8Array | string} content
 */
async function replace(path, content) {
  const old = await statOf(path);
  // A device or a pipe cannot be replaced, and a folder gives its error.
  if (old && !old.isFile()) return writeFile(path, content);
  if (old) await access(path, constants.W_OK);
  const target = old ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flag: "wx", flush: true, mode: old ? 0o600 : 0o666 });
    if (old) await chmod(draft, Number(old.mode) & 0o7777);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}

/**
 * Writes to the file, or to standard output if there is none.
 * @param {string | undefined} path
 * @param {Uint8Array | string} content
 * @param {boolean} isGzipped
 */
export async function writeOutput(path, content, isGzipped = /\.gz$/i.test(path ?? "")) {
  if (!path || path === "-") return void process.stdout.write(content);
  try {
    await replace(path, isGzipped ? gzipSync(content) : content);
  } catch (error) {
    throw new Error(`cannot write ${path}: ${CAUSES[error.code] ?? error.message}`, { cause: error });
  }
}

/** @param {NodeJS.ErrnoException} error */
export const writeFailure = (error) => `cannot write to standard output: ${CAUSES[error.code] ?? error.message}`;

/**
 * Throws if writing an input's text back over it would change more than was asked for.
 * @param {string | undefined} output
 * @param {string} path
 * @param {{ isMember: boolean, summary: import("arcscope").Summary }} input
 */
export async function checkInPlace(output, path, { isMember, summary }) {
  if (isMember) await keepInputs(output, [path], "one of its files");
  const doubt = summary.diagnostics.find(({ hint }) => hint.startsWith("If letters look wrong"));
  if (doubt && (await isSameFile(output, path)))
    throw new Error(`${path} is not replaced, because ${doubt.message}: give its --encoding, or name another output`);
}
