// The treebanks in a zip or a tar, and the sheets of a workbook. It is loaded only when one is opened.
import { unzipSync, zipSync } from "fflate";
import { parseTar } from "nanotar";
import readWorkbook from "read-excel-file/universal";
import { MAX_BYTES } from "./encodings.js";
import { reason } from "./errors.js";
import { gathered, isArchive, unpack } from "./unpack.js";

type Bytes = Uint8Array<ArrayBuffer>;

export interface Member {
  /** Its path in the archive, or its sheet's name. */
  name: string;
  bytes: Bytes;
}

export interface Contents {
  treebanks: Member[];
  /** Says which files were passed over. Empty if none was. */
  remark: string;
}

/** Archives inside one another, as in INCEpTION's export of a project. */
const MOST_DEPTH = 2;
/** A sheet is read as a full grid, however few of its cells are filled. */
const MOST_CELLS = 30_000_000;
const MOST_NAMED = 6;
/** Bytes that show whether a file holds trees. JSON shows it only when whole. */
const SAMPLE = 2 ** 16;

const TREEBANK = /\.conll(u|up|x|-u|\d+)?$/i;
const ABOUT = /(^|\/)(readme|licen[cs]e|contributing|changelog|copying|notice)[^/]*$/i;
const HIDDEN = /(^|\/)(__MACOSX\/|\.[^./])/;

class TooLarge extends Error {
  override message = "unpacked, it is larger than the limit of 512 MiB";
}

/** One archive, with one limit on the size of all that comes out of it. */
class Unpacking {
  readonly treebanks: Member[] = [];
  readonly passed: string[] = [];
  #left = MAX_BYTES;

  constructor(private readonly holdsTrees: (sample: Bytes) => boolean) {}

  #spend(size: number): true {
    if ((this.#left -= size) < 0) throw new TooLarge();
    return true;
  }

  /** The sizes are added up before anything is unpacked. No file is let grow past the one that it states. */
  #unzipped(bytes: Bytes): Record<string, Bytes> {
    unzipSync(bytes, { filter: ({ size, originalSize }) => !this.#spend(Math.max(size, originalSize)) });
    return unzipSync(bytes, { filter: ({ name }) => !name.endsWith("/") }) as Record<string, Bytes>;
  }

  async open(folder: string, bytes: Bytes, depth: number): Promise<void> {
    const members = await this.#members(bytes);
    for (const member of members.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
      if (!HIDDEN.test(member.name)) await this.#add(folder + member.name.replace(/^\.\//, ""), member.bytes, depth);
    }
  }

  async #members(bytes: Bytes): Promise<Member[]> {
    if (isArchive(bytes) === "tar") {
      const files = parseTar(bytes).filter(({ type }) => type === "file" || type === "contiguousFile");
      this.#spend(files.reduce((sum, { size }) => sum + size, 0));
      return files.map(({ name, data = new Uint8Array() }) => ({ name, bytes: data as Bytes }));
    }
    const files = this.#unzipped(bytes);
    if ("xl/workbook.xml" in files) return sheets(files);
    return Object.entries(files).map(([name, content]) => ({ name, bytes: content }));
  }

  async #add(name: string, packed: Bytes, depth: number): Promise<void> {
    const isGzipped = packed[0] === 0x1f && packed[1] === 0x8b;
    const bytes = isGzipped ? await gathered(unpack(new Blob([packed])), this.#left) : packed;
    if (!bytes) throw new TooLarge();
    if (isGzipped && !isArchive(bytes)) this.#spend(bytes.length);
    if (isArchive(bytes) && depth < MOST_DEPTH) return this.open(`${name}/`, bytes, depth + 1);
    const own = isGzipped ? name.replace(/\.gz$/i, "") : name;
    const sample = /\.json$/i.test(own) ? bytes : bytes.subarray(0, SAMPLE);
    if (TREEBANK.test(own) || (!ABOUT.test(own) && this.holdsTrees(sample))) this.treebanks.push({ name: own, bytes });
    else this.passed.push(name);
  }
}

function checkGrid(sheet: Bytes): void {
  let columns = 0;
  let rows = 0;
  for (const [, letters = "", row] of new TextDecoder().decode(sheet).matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  if (Math.max(columns, 1) * rows > MOST_CELLS) throw new Error("a sheet is larger than the limit of 30 million cells");
}

/** Each sheet as CSV. A date stays one, so that the reader can say that an id was turned into it. */
async function sheets(files: Record<string, Bytes>): Promise<Member[]> {
  for (const [name, content] of Object.entries(files)) if (name.startsWith("xl/worksheets/")) checkGrid(content);
  const workbook = await readWorkbook(new Blob([zipSync(files, { level: 0 }) as Bytes]), { trim: false });
  const text = (cell: unknown): string =>
    cell instanceof Date
      ? cell.toISOString().slice(0, 10)
      : typeof cell === "boolean"
        ? String(cell).toUpperCase()
        : String(cell ?? "");
  const quoted = (cell: string): string => (/[",\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return workbook.map(({ sheet, data }) => ({
    name: `${sheet}.csv`,
    bytes: new TextEncoder().encode(data.map((row) => `${row.map((cell) => quoted(text(cell))).join(",")}\n`).join("")),
  }));
}

function listed(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** `bytes` have no gzip around them. Throws the cause if they hold no treebank. */
export async function contentsOf(bytes: Bytes, holdsTrees: (sample: Bytes) => boolean): Promise<Contents> {
  const unpacking = new Unpacking(holdsTrees);
  await unpacking.open("", bytes, 0).catch((cause: unknown) => {
    if (cause instanceof TooLarge || /limit/.test(reason(cause))) throw cause;
    throw new Error("the archive is damaged, cut short or encrypted. Unpack it, and open its files", { cause });
  });
  const { treebanks, passed } = unpacking;
  if (treebanks.length === 0)
    throw new Error(`it holds no treebank${passed.length > 0 ? `, only ${listed(passed)}` : ""}`);
  return { treebanks, remark: passed.length > 0 ? `passed over ${listed(passed)}, in which no trees were found` : "" };
}
