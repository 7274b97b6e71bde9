// Taking a listed sentence to the main view, as a part of its file.
import { AFRESH, type View } from "../../view/fields.js";
import { notifyToo } from "../notices.js";
import { originFile } from "../open-files/origin.js";
import { showExcerpt, showWhole } from "../open-files/show.js";
import { openText } from "../work/replace.js";
import { update, work } from "../work/store.js";
import type { TreebankFile } from "./file.js";
import { isMainText, openFileOf } from "./state.js";

type Seen = Pick<View, "lens" | "selection">;

/** `text` is a copy of the sentence, for where it cannot be shown in its file. */
export async function openSentence(file: TreebankFile, sentence: number, text: string, view: Seen): Promise<void> {
  const own = openFileOf(file);
  if (file.isStale) return;
  if (isMainText(file) || (own && own === originFile() && !work().origin!.excerpt)) {
    return update({ section: "sentence", sentence, ...AFRESH, ...view });
  }
  if (!own) return openText(text, view);
  const excerpt = await file.ask("excerpt", sentence);
  if (excerpt) return showExcerpt(own, sentence, excerpt, view);
  if (await showWhole(own, { sentence, ...view })) return;
  openText(text, view);
  notifyToo(
    `This is a copy: edits do not go into ${own.name}, whose sentences cannot be read apart. Convert it to CoNLL-U first.`,
  );
}
