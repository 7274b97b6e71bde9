// Handing things to the user: the clipboard and downloads.
import type { Rewritten } from "../../wasm/core.js";
import { reason } from "../runtime/errors.js";
import { confirmBriefly, notify } from "./notices.js";

const MOST_NAMED = 12;

/** Any other file has no type, so that no browser adds “.txt” to its name. */
const TYPES: Record<string, string> = {
  csv: "text/csv",
  html: "text/html",
  js: "text/javascript",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
  tex: "text/x-tex",
  txt: "text/plain",
};

/** The name gives the file its type. Excel reads a CSV as UTF-8 only after a byte-order mark. */
export function download(name: string, ...parts: BlobPart[]): void {
  const extension = name.split(".").pop()!;
  const content = extension === "csv" ? ["\uFEFF", ...parts] : parts;
  downloadAsItIs(name, new Blob(content, { type: TYPES[extension] ?? "" }));
}

export function downloadAsItIs(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Downloads a whole text, and names the broken sentences and their `fate`. */
export function downloadRewritten(name: string, { text, diagnostics }: Rewritten, fate: string): void {
  const [first] = diagnostics;
  if (text) download(name, text);
  if (!first) return;
  const lines = diagnostics.slice(1, MOST_NAMED).map(({ line }) => line);
  const others =
    lines.length > 0 ? ` The others: line ${lines.join(", ")}${diagnostics.length > MOST_NAMED ? "…" : "."}` : "";
  const count = diagnostics.length === 1 ? "1 broken sentence is" : `${diagnostics.length} broken sentences are`;
  notify(`${count} ${fate}. Line ${first.line}: ${first.message}.${others}`);
}

/** WebKit allows a write only during the click, so a text that is still being made goes in as a promise. */
async function writeClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string" || !("ClipboardItem" in window)) return navigator.clipboard.writeText(await text);
  const content = text.then((made) => new Blob([made], { type: "text/plain" }));
  // The caller awaits the text itself for its error.
  content.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
}

/** Where the clipboard is not to be had, as on a plain http page, the text is shown to be copied. */
export async function copy(text: string | Promise<string>, what: string, caveat = ""): Promise<void> {
  const [written] = await Promise.allSettled([writeClipboard(text), text]);
  const made = await text;
  if (written.status === "fulfilled")
    return caveat ? notify(`${what} copied. ${caveat}`) : confirmBriefly(`${what} copied.`);
  const dialog = document.querySelector<HTMLDialogElement>("#copy")!;
  const field = dialog.querySelector("textarea")!;
  dialog.querySelector("label")!.textContent = `Copy this text. ${caveat}`;
  field.value = made;
  dialog.showModal();
  field.select();
}

/** A word processor takes it as formatted text, and a text editor as its source. */
export async function copyHtml(source: string, what: string): Promise<void> {
  const as = (type: string): [string, Blob] => [type, new Blob([source], { type })];
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries([as("text/html"), as("text/plain")]))]);
    confirmBriefly(`${what} copied.`);
  } catch {
    await copy(source, what, "This browser gives it as HTML source only.");
  }
}

/** An event handler that tells the user if its action fails. */
export const attempt = (action: () => unknown) => async (): Promise<void> => {
  try {
    await action();
  } catch (error) {
    notify(reason(error));
  }
};
