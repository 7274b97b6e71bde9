// Writing a tree's heads into the user's text.
import type { DrawnWord } from "../../../wasm/core.js";
import { counted } from "../../api/tables.js";
import { AFRESH } from "../../view/fields.js";
import { current, currentWords } from "../current.js";
import { notify } from "../notices.js";
import { update, work } from "../work/store.js";

/** By position among the words on show, from 0: the word's id in the text, where punctuation has ids too. */
function writtenIds(shown: DrawnWord[], written: DrawnWord[]): number[] {
  let id = 0;
  const next = ({ form, line }: DrawnWord): number =>
    (id = 1 + written.findIndex((word, index) => index >= id && word.form === form && word.line === line));
  return [0, ...shown.map(next)];
}

/** `heads` are for the current sentence as it is shown. Throws the reason if the edit is refused. */
export function adopt(heads: number[]): void {
  const { reading, sentence } = current();
  const before = { text: work().text, format: work().format };
  const shown = currentWords();
  const ids = writtenIds(shown, currentWords(true));
  const arcs = heads.map((head, index): [number, number] => [ids[index + 1]!, ids[head]!]);
  const moved = arcs.filter((_, index) => shown[index]!.head !== heads[index]);

  const edited = reading.edit(sentence, { heads: moved });
  update({ ...edited, ...AFRESH });
  const undo = (): void => {
    if (work().text === edited.text) update(before);
    else notify("The text has changed since: undo in the editor.");
  };
  notify(`Changed ${counted(moved.length, "head")} in your text.`, { label: "Undo", act: undo });
}
