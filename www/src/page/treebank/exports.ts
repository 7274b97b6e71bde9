// Taking the listed arcs or sentences elsewhere.
import { html, type TemplateResult } from "lit";
import { grouped } from "../../api/tables.js";
import { button } from "../controls.js";
import { menu } from "../menu.js";
import { notify } from "../notices.js";
import { copy, copyHtml, download } from "../output.js";
import { examplesHtml, examplesLatex } from "./concordance.js";
import type { TreebankFile } from "./file.js";
import type { TreebankList } from "./list.js";
import type { Kind } from "./treebank.worker.js";

const MOST_EXAMPLES = 200;

const stemOf = ({ name }: TreebankFile): string => name.replace(/(\.\w+)?(\.gz)?$/, "");

async function save(file: TreebankFile, kind: Kind): Promise<void> {
  const parts = await file.write(kind);
  const name = `${stemOf(file)}-${kind === "arcs" ? "arcs.csv" : `sentences.${kind}`}`;
  download(name, ...(kind === "json" ? ["[", ...parts, "\n]\n"] : parts));
}

function arcButtons(file: TreebankFile, count: number, isReady: boolean): TemplateResult {
  const caveat = count > MOST_EXAMPLES ? `They are the first ${MOST_EXAMPLES} of ${grouped(count)}.` : "";
  const written = async (write: typeof examplesHtml): Promise<string> =>
    write(await file.ask("listedArcs", 0, MOST_EXAMPLES), stemOf(file));
  async function asHtml(): Promise<void> {
    await copyHtml(await written(examplesHtml), "Examples");
    if (caveat) notify(`Examples copied. ${caveat}`);
  }
  return html`${button("Copy examples as HTML", asHtml, isReady)}
  ${button("Copy examples as LaTeX", () => copy(written(examplesLatex), "Examples", caveat), isReady)}
  ${button("Arcs as CSV", () => save(file, "arcs"), isReady)}`;
}

export function exportMenu(file: TreebankFile, { count = 0, hasArcs, isPending }: TreebankList): TemplateResult {
  const isReady = count > 0 && !isPending && !file.isStale;
  const measures = html`${button("Measures as CSV", () => save(file, "csv"), isReady)}
  ${button("Measures as JSON", () => save(file, "json"), isReady)}`;
  return menu(
    "Export",
    html`${hasArcs ? arcButtons(file, count, isReady) : measures}
    ${button("Sentences as CoNLL-U", () => save(file, "conllu"), isReady)}`,
    "listed",
  );
}
