// Text that comes from outside: files opened or dropped, and pastes.
import { decodeAs, MAX_BYTES } from "../runtime/encodings.js";
import { core } from "../runtime/modules/core.js";
import { contentOf } from "../runtime/unpack.js";
import { withoutArchives } from "./archives.js";
import { notify, notifyToo } from "./notices.js";
import { attempt } from "./output.js";
import { partOf } from "./work/parts.js";
import { takeText } from "./work/replace.js";
import { changeSection } from "./work/section-state.js";
import { update, work } from "./work/store.js";

/** The editor reads its whole text on every keystroke. */
const MAX_EDITED_BYTES = 4 * 2 ** 20;

const PASTED = "Pasted text";

/** The files that the editor's text came from. */
let opened: { contents: Uint8Array[]; text: string; detected: string; encoding: string } | undefined;

async function openAsTreebanks(files: File[]): Promise<void> {
  (await import("./treebank/index.js")).addFiles(files);
  update({ section: "treebank" });
}

/** A text that the user brings comes before what the Treebank section showed in the absence of one. */
function forgetTreebankSource(): void {
  const { source } = partOf(work(), "treebank");
  if (source && source !== "text") changeSection("treebank", { source: undefined, chosen: 0, query: {}, passages: [] });
}

async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  if (work().section === "treebank") return openAsTreebanks(files);
  if (work().section === "compare") return (await import("./parsing/compare.js")).addFiles(files);
  const contents: Uint8Array[] = [];
  for (const file of files) {
    const content = await contentOf(
      file,
      contents.reduce((left, { length }) => left - length, MAX_EDITED_BYTES),
    );
    if (!content) return openAsTreebanks(files);
    contents.push(content);
  }
  const texts = contents.map((content) => core.decodeBytes(content));
  const doubts = texts.flatMap(({ doubt }, index) =>
    doubt ? [{ ...doubt, text: `${files[index]!.name}: ${doubt.message}. ${doubt.hint}` }] : [],
  );
  const refusal = doubts.find(({ severity }) => severity === "error");
  if (refusal) throw new Error(refusal.text);
  const detected = [...new Set(texts.map(({ encoding }) => encoding))].join(", ");
  opened = { contents, text: joined(texts.map(({ text }) => text)), detected, encoding: "auto" };
  takeText(opened.text);
  forgetTreebankSource();
  if (doubts[0]) notify(doubts[0].text);
  else if (opened.text.length > 20_000)
    notify("The file is open, a sentence at a time.", {
      label: "Count it as a treebank",
      act: attempt(() => openAsTreebanks(files)),
    });
}

/** With the line endings that the editor has. */
const joined = (texts: string[]): string => texts.join("\n\n").replace(/\r\r\n|\r\n?/g, "\n");

/** The encoding of the editor's text, for as long as that is the text of the files as they were opened. */
export const fileEncoding = (): { detected: string; encoding: string } | undefined =>
  opened?.text === work().text ? opened : undefined;

export function reopenAs(encoding: string): void {
  if (!opened) return;
  const text = joined(
    opened.contents.map((content) =>
      encoding === "auto" ? core.decodeBytes(content).text : decodeAs(content, encoding),
    ),
  );
  opened = { ...opened, text, encoding };
  update({ text });
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  const content = file.size <= MAX_BYTES && (await contentOf(file, MAX_BYTES));
  if (!content) throw new Error(`${file.name} is larger than the limit of 512 MiB`);
  return content;
}

async function take(given: File[], use: (files: File[]) => unknown): Promise<void> {
  const { files, remark } = await withoutArchives(given);
  if (files.length > 0) await use(files);
  if (remark) notifyToo(remark);
}

/** Asks the user for files. */
export function pickFiles(use: (files: File[]) => unknown): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener(
    "change",
    attempt(() => take([...(input.files ?? [])], use)),
  );
  input.click();
}

export const chooseFile = (): void => pickFiles(openFiles);

export function acceptDropsAndPastes(): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  const showTarget = (shown: boolean): unknown => document.body.classList.toggle("dropping", shown);
  addEventListener("dragover", (event) => {
    if (hasFiles(event)) event.preventDefault();
    showTarget(hasFiles(event));
  });
  addEventListener("dragleave", (event) => event.relatedTarget ?? showTarget(false));
  // In the capture phase, so that the editor does not insert the file as well.
  const onDrop = (event: DragEvent): void => {
    showTarget(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const files = [...event.dataTransfer!.files];
    void attempt(() => take(files, openFiles))();
  };
  addEventListener("drop", onDrop, { capture: true });
  const onPasteInMainView = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (work().section !== "sentence") return;
    if (text.length <= MAX_EDITED_BYTES) return forgetTreebankSource();
    event.preventDefault();
    event.stopPropagation();
    void attempt(() => openAsTreebanks([new File([text], PASTED)]))();
  };
  addEventListener("paste", onPasteInMainView, { capture: true });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    const isInField = event
      .composedPath()
      .some((node) => node instanceof HTMLElement && (node.isContentEditable || node.matches("input, textarea")));
    if (!text?.trim() || isInField) return;
    if (work().section === "sentence") takeText(text);
    else if (work().section === "treebank") void attempt(() => openAsTreebanks([new File([text], PASTED)]))();
  });
}
