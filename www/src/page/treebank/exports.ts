// Downloads of the table and of the listed sentences.
import { html, type TemplateResult } from "lit";
import { button } from "../controls.js";
import { menu } from "../menu.js";
import { download } from "../output.js";
import { tableButtons } from "../table-exports.js";
import { coverage } from "./coverage.js";
import { chosenFile } from "./state.js";
import type { Kind } from "./treebank.worker.js";

async function exportSentences(kind: Kind, count: number): Promise<void> {
  const file = chosenFile()!;
  const parts = await file.write(kind, count);
  const name = `${file.name.replace(/(\.\w+)?(\.gz)?$/, "")}-sentences.${kind}`;
  download(name, ...(kind === "json" ? ["[", ...parts, "\n]\n"] : parts));
}

export function exportMenu(listed: number): TemplateResult {
  const table = coverage();
  const hasList = listed > 0 && !!chosenFile()?.measured;
  return menu(
    "Download",
    html`<h3>The table</h3>
      ${tableButtons("coverage", table)}
      ${button("Table as JSON", () => download("coverage.json", JSON.stringify(table.items, null, 2)), table.items.length > 0)}
      <h3>The listed sentences</h3>
      ${button("Measures as CSV", () => exportSentences("csv", listed), hasList)}
      ${button("Measures as JSON", () => exportSentences("json", listed), hasList)}
      ${button("Sentences as CoNLL-U", () => exportSentences("conllu", listed), hasList)}`,
  );
}
