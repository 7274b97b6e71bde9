// Which open file the text belongs to, and what can be done with that file.
import { html, nothing } from "lit";
import { grouped } from "../../api/tables.js";
import { button, dropDown } from "../controls.js";
import { notify } from "../notices.js";
import { downloadFile } from "../open-files/content.js";
import { originFile } from "../open-files/origin.js";
import { openFiles } from "../open-files/shelf.js";
import { showWhole } from "../open-files/show.js";
import { attempt } from "../output.js";
import { work } from "../work/store.js";

async function showOther(id: string): Promise<void> {
  const file = openFiles().find((other) => other.id === id)!;
  if (!(await showWhole(file))) notify(`${file.name} is too long for the editor. Open its sentences from Treebank.`);
}

export function fileLine(): unknown {
  const file = originFile();
  if (!file) return nothing;
  const { excerpt } = work().origin!;
  const names = openFiles().map(({ id, name }): [string, string] => [id, name]);
  const name =
    !excerpt && names.length > 1
      ? dropDown("Open file", names, file.id, (id) => void attempt(() => showOther(id))())
      : html`<b><bdi>${file.name}</bdi></b>`;
  return html`<div class="file-line row offstage unprinted">
    <p class="note">
      ${excerpt ? `Sentence ${grouped(excerpt[0] + 1)} of` : nothing} ${name}
      ${file.patches.length > 0 ? "(edited)" : nothing}
    </p>
    ${file.patches.length > 0 ? button("Download the edited file", () => downloadFile(file)) : nothing}
  </div>`;
}
