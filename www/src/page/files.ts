// Text that comes from outside: files opened or dropped, and pastes.
import { MAX_BYTES } from "../runtime/encodings.js";
import { contentOf } from "../runtime/unpack.js";
import { notifyToo } from "./notices.js";
import { withoutArchives } from "./open-files/archives.js";
import type { OpenFile } from "./open-files/file.js";
import { add } from "./open-files/shelf.js";
import { editableText, MAX_EDITED_BYTES, showWhole } from "./open-files/show.js";
import { attempt } from "./output.js";
import { partOf } from "./work/parts.js";
import { takeText } from "./work/replace.js";
import { changeSection } from "./work/section-state.js";
import { update, work } from "./work/store.js";

declare global {
  interface Window {
    /** Ends index.html's own watch for a paste, and gives what was pasted while the page loaded. */
    arcscopeEarlyPaste?(): string | undefined;
  }
}

const PASTED = "Pasted text";
/** In letters. A longer text is likely to be a treebank. */
const LONG = 20_000;

/** Opens them, and makes the first the one that the Treebank section shows. */
async function addAndChoose(files: File[]): Promise<OpenFile | undefined> {
  const [first] = await add(files);
  if (first) changeSection("treebank", { source: "files", file: first.id });
  return first;
}

async function openAsTreebanks(files: File[]): Promise<void> {
  await addAndChoose(files);
  update({ section: "treebank" });
}

/** A text that the user brings comes before what the Treebank section showed in the absence of one. */
function forgetTreebankSource(): void {
  const { source } = partOf(work(), "treebank");
  if (source && source !== "text" && !work().origin)
    changeSection("treebank", { source: undefined, chosen: 0, file: "", query: {}, passages: [] });
}

async function openFiles(files: File[]): Promise<void> {
  if (work().section === "treebank") return openAsTreebanks(files);
  if (work().section === "compare") return (await import("./parsing/compare.js")).addFiles(files);
  const read = await editableText(files[0]!);
  if (!read) return openAsTreebanks(files);
  const first = await addAndChoose(files);
  if (first) await showWhole(first);
  else takeText(read.text);
  if (read.doubt) notifyToo(read.doubt);
  if (first && (files.length > 1 || read.text.length > LONG)) {
    const isAlone = files.length === 1;
    notifyToo(
      isAlone ? "The file is open, a sentence at a time." : `The files are open, and ${first.name} is on show.`,
      {
        label: isAlone ? "Count it as a treebank" : "Count them as treebanks",
        act: () => update({ section: "treebank" }),
      },
    );
  }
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

function takePaste(text: string | undefined): void {
  const { section } = work();
  if (!text?.trim() || (section !== "sentence" && section !== "treebank")) return;
  if (section === "sentence" && text.length <= MAX_EDITED_BYTES) takeText(text);
  else void attempt(() => openAsTreebanks([new File([text], PASTED)]))();
}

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
    const isInField = event
      .composedPath()
      .some((node) => node instanceof HTMLElement && (node.isContentEditable || node.matches("input, textarea")));
    if (!isInField) takePaste(event.clipboardData?.getData("text/plain"));
  });
  takePaste(window.arcscopeEarlyPaste?.());
}
