// Taking a listed sentence to the main view, as a part of its file.
import type { Lens } from "../../../wasm/core.js";
import { AFRESH } from "../../view/fields.js";
import { notifyToo } from "../notices.js";
import { originFile } from "../open-files/origin.js";
import { showExcerpt, showWhole } from "../open-files/show.js";
import { openText } from "../work/replace.js";
import { update, work } from "../work/store.js";
import type { TreebankFile } from "./file.js";
import { isMainText, openFileOf } from "./state.js";

/** `text` is a copy of the sentence, for where it cannot be shown in its file. */
export async function openSentence(file: TreebankFile, sentence: number, text: string, lens: Lens): Promise<void> {
  const own = openFileOf(file);
  if (file.isStale) return;
  if (isMainText(file) || (own && own === originFile() && !work().origin!.excerpt)) {
    return update({ section: "sentence", sentence, ...AFRESH, lens });
  }
  if (!own) return openText(text, { lens });
  const excerpt = await file.ask("excerpt", sentence);
  if (excerpt) return showExcerpt(own, sentence, excerpt, { lens });
  if (await showWhole(own, { sentence, lens })) return;
  openText(text, { lens });
  notifyToo(
    `This is a copy: edits do not go into ${own.name}, whose sentences cannot be read apart. Convert it to CoNLL-U first.`,
  );
}
