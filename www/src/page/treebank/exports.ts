// Downloads of the table and of the listed sentences.
import { html, type TemplateResult } from "lit";
import { summaryRow, toCsv } from "../../api/tables.js";
import { button } from "../controls.js";
import { menu } from "../menu.js";
import { download } from "../output.js";
import { work } from "../work/store.js";
import { chosenFile, files } from "./state.js";
import type { Kind } from "./treebank.worker.js";

function exportTable(kind: "csv" | "json"): void {
  const { rootArc, punctuation } = work();
  const measured = files().flatMap(({ name, measured }) => (measured ? [{ name, summary: measured.summary }] : []));
  const rows = measured.map(({ name, summary }) => ({ ...summaryRow(name, summary), rootArc, punctuation }));
  const records = measured.map(({ name, summary }) => ({ file: name, rootArc, punctuation, ...summary }));
  download(`coverage.${kind}`, kind === "csv" ? toCsv(rows) : JSON.stringify(records, null, 2));
}

async function exportSentences(kind: Kind, count: number): Promise<void> {
  const file = chosenFile()!;
  const parts = await file.write(kind, count);
  const name = `${file.name.replace(/(\.\w+)?(\.gz)?$/, "")}-sentences.${kind}`;
  download(name, ...(kind === "json" ? ["[", ...parts, "\n]\n"] : parts));
}

export function exportMenu(listed: number): TemplateResult {
  const [hasTable, hasList] = [files().some(({ measured }) => measured), listed > 0 && !!chosenFile()?.measured];
  return menu(
    "Download",
    html`<h3>The table</h3>
      ${button("Table as CSV", () => exportTable("csv"), hasTable)}
      ${button("Table as JSON", () => exportTable("json"), hasTable)}
      <h3>The listed sentences</h3>
      ${button("Measures as CSV", () => exportSentences("csv", listed), hasList)}
      ${button("Measures as JSON", () => exportSentences("json", listed), hasList)}
      ${button("Sentences as CoNLL-U", () => exportSentences("conllu", listed), hasList)}`,
  );
}
