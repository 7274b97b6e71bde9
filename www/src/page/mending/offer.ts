// "Mend all", where it stands beside a count. The rest is loaded when it is pressed.
import { html, nothing } from "lit";
import type { Reading } from "../../../wasm/core.js";
import { counted } from "../../api/tables.js";
import { remembered } from "../../runtime/caching.js";
import { button } from "../controls.js";
import { current } from "../current.js";
import type { OpenFile } from "../open-files/file.js";
import { work } from "../work/store.js";

const marksOf = remembered((reading: Reading) => reading.misattachedMarks());

const mendAll = (file?: OpenFile): unknown =>
  button("Mend all", async () => (await import("./dialog.js")).review(file));

/** For the main view: how many marks of its whole text are misattached, if any are. */
export function mendingOffer(): unknown {
  const marks = work().punctuation ? marksOf(current().reading) : 0;
  if (marks === 0) return nothing;
  return html`<span class="line offstage unprinted">
    <span class="note">${counted(marks, "misattached mark")}</span> ${mendAll()}
  </span>`;
}

/** For a treebank: an open file, or else the main view's text. A file's mends can be undone until it is edited again. */
export function mendingButtons(file: OpenFile | undefined, isFaulty: boolean): unknown {
  const mends = file?.patches.at(-1);
  const undo = async (): Promise<void> => (await import("./target.js")).unmend(file!, mends!);
  if (!isFaulty && !mends?.splices) return nothing;
  return html`<span class="row unprinted">
    ${isFaulty ? mendAll(file) : nothing} ${mends?.splices ? button("Undo mending", undo) : nothing}
  </span>`;
}
