// The files that a command is given to read, and what is wrong with them.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { grouped, holdsTrees, init, isArchive, MAX_BYTES, summarize } from "../www/dist/arcscope-commands.js";
import { printable } from "./terminal.js";

/** @typedef {{ file: string, bytes: Uint8Array, isMember: boolean, isGzipped?: boolean }} Input */

/** The options that say how input is read, and their lines of help. */
export const READING = { format: { type: "string" }, encoding: { type: "string" } };
export const READING_HELP = `--format NAME       the input's format, such as conllu, conll2009 or perseus (default: detected)
  --encoding LABEL    the input's encoding, such as iso-8859-2 (default: detected)`;
export const FILE_HELP = "A FILE may be gzipped, a zip, a tar.gz or an xlsx, and - is standard input.";

/** Diagnostics of each severity that are printed for a file. */
const MOST_PRINTED = { error: 10, warning: 3 };
const NO_FILE = "name at least one file, or - for standard input";
const TOO_LARGE = "it is larger than the limit of 512 MiB";
const CAUSES = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission to read it is denied",
  ERR_BUFFER_TOO_LARGE: `unpacked, ${TOO_LARGE}`,
  Z_BUF_ERROR: "its gzip data is cut short",
  Z_DATA_ERROR: "its gzip data is damaged",
};

/**
 * @param {string} path
 * @returns {Promise<Buffer>}
 */
async function readAll(path) {
  // A pipe has no size, and is counted as it comes.
  const size = path === "-" ? 0 : (await stat(path)).size;
  if (size > MAX_BYTES) throw new Error(TOO_LARGE);
  const chunks = [];
  let length = 0;
  for await (const chunk of path === "-"
    ? process.stdin
    : createReadStream(path, { highWaterMark: Math.max(size, 2 ** 16) })) {
    if ((length += chunk.length) > MAX_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

/**
 * A file, or standard input for `-`, gunzipped if it is gzipped; or else the treebanks in an archive.
 * @param {string} path
 * @returns {Promise<Input[]>}
 */
export async function readInputs(path) {
  try {
    const [packed] = await Promise.all([readAll(path), init()]);
    const isGzipped = packed[0] === 0x1f && packed[1] === 0x8b;
    const bytes = isGzipped ? gunzipSync(packed, { maxOutputLength: MAX_BYTES }) : packed;
    if (!isArchive(bytes)) return [{ file: path, bytes, isMember: false, isGzipped }];
    const { contentsOf } = await import("../www/dist/arcscope-archives.js");
    // A copy, because Node's buffers share their memory.
    const { treebanks, remark } = await contentsOf(new Uint8Array(bytes), holdsTrees);
    if (remark) console.error(printable(`${path}: ${remark}`));
    return treebanks.map((member) => ({ file: `${path}/${member.name}`, bytes: member.bytes, isMember: true }));
  } catch (error) {
    throw new Error(`cannot read ${nameOf(path)}: ${CAUSES[error.code] ?? error.message}`, {
      cause: error,
    });
  }
}

/** What messages call a path. */
export const nameOf = (/** @type {string} */ path) => (path === "-" ? "standard input" : path);

/**
 * Does a job on each input of some paths. A failure is printed, and does not keep the others from their turn.
 * @param {string[]} paths
 * @param {(input: Input, path: string) => unknown} job
 * @returns {Promise<boolean>} whether all went well
 */
export async function forEachInput(paths, job) {
  if (paths.length === 0) throw new Error(NO_FILE);
  let isWell = true;
  const fail = (/** @type {Error} */ error) => {
    console.error(printable(`arcscope: ${error.message}`));
    isWell = false;
    return [];
  };
  for (const path of paths) {
    for (const input of await readInputs(path).catch(fail)) await (async () => job(input, path))().catch(fail);
  }
  return isWell;
}

/**
 * Each input of some paths, one at a time.
 * @param {string[]} paths
 */
export async function* eachInput(paths) {
  if (paths.length === 0) throw new Error(NO_FILE);
  for (const path of paths) yield* await readInputs(path);
}

/**
 * The one input of a command that takes one. Its warnings are printed.
 * @param {string} path
 * @param {{ format?: string, encoding?: string }} reading
 */
export async function readInput(path, { format, encoding }) {
  const [input, ...others] = await readInputs(path);
  if (others.length > 0)
    throw new Error(
      `${path} holds ${others.length + 1} treebanks, and one is needed: unpack it, or join them with convert`,
    );
  const summary = summarize(input.bytes, { format, encoding });
  reportProblems(input.file, summary, ["warning"]);
  return { ...input, summary };
}

/**
 * @param {string} file
 * @param {import("arcscope").Diagnostic} diagnostic
 */
export const diagnosticLine = (file, { line, severity, message, hint }) =>
  printable(`${file}:${line}: ${severity}: ${message}. ${hint}`);

/**
 * Prints the first few diagnostics of each severity to standard error.
 * @param {string} file
 * @param {import("arcscope").Summary} summary
 */
export function reportProblems(file, summary, severities = ["error", "warning"]) {
  for (const severity of severities) {
    const printed = summary.diagnostics.filter((found) => found.severity === severity).slice(0, MOST_PRINTED[severity]);
    for (const diagnostic of printed) console.error(diagnosticLine(file, diagnostic));
    const rest = summary[`${severity}s`] - printed.length;
    const more = `${grouped(rest)} more ${severity}${rest === 1 ? "" : "s"}`;
    if (rest > 0) console.error(printable(`${file}: ${more}; stats --json lists up to 1,000`));
  }
}
