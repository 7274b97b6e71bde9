// The coverage table: Pitler et al.'s Table 1, with a column for each open treebank.
import { html, nothing, type TemplateResult } from "lit";
import type { Class, Query, Summary } from "../../../wasm/corpus.js";
import { COVERAGE, grouped, percent } from "../../api/tables.js";
import { core } from "../../runtime/modules/core.js";
import { note } from "../panel.js";
import { encodingChoice, formatChoice } from "../reading-choices.js";
import { asking } from "./ask.js";
import { CLASS_NAMES } from "./catalogue.js";
import type { TreebankFile } from "./file.js";
import { choose, chosenFile, files, hasOwnFiles, measure, remove } from "./state.js";

function heading(file: TreebankFile, index: number): TemplateResult {
  const { name, progress, problem } = file;
  const close = (label: string, text: string): unknown =>
    html`<button class="close" aria-label="${label} ${name}" @click=${() => remove(file)}>${text}</button>`;
  const closing = progress && progress.stage !== "Exporting" ? close("Cancel", "Cancel") : close("Close", "✕");
  const meter = progress
    ? html`<progress
        aria-label="${progress.stage} ${name}"
        title=${progress.stage}
        .value=${progress.share}
      ></progress>`
    : nothing;
  return html`<th scope="col">
    <div class="file">
      <button class="name clipped" title=${name} aria-pressed=${file === chosenFile()} @click=${() => choose(index)}>
        <bdi>${name}</bdi>
      </button>
      ${hasOwnFiles() ? closing : nothing}
    </div>
    ${meter} ${problem ? html`<p class="problem" role="alert">Not opened: ${problem}</p>` : nothing}
  </th>`;
}

function coverage(file: TreebankFile, { sentences, classes }: Summary, name: Class): TemplateResult {
  const [inside, title] = [classes[name], CLASS_NAMES[name]];
  const figures = html`<b>${percent(inside, sentences)}</b> <span class="note">(${grouped(inside)})</span>`;
  const rest = html`<span class="note">${grouped(sentences - inside)} not</span>`;
  const insideLabel = `${title}: ${percent(inside, sentences)}, ${grouped(inside)} in ${file.name}`;
  const outsideLabel = `${grouped(sentences - inside)} not ${title} in ${file.name}`;
  return html`<div class="share" style="--share: ${inside / (sentences || 1)}">
    ${asking(file, { inside: name }, insideLabel, figures)}
    ${inside < sentences ? asking(file, { outside: name }, outsideLabel, rest) : html`<span class="all"></span>`}
  </div>`;
}

function reading(file: TreebankFile): TemplateResult {
  const summary = file.measured?.summary;
  const title = core.formats().find(([name]) => name === summary?.format)?.[1];
  const setFormat = (format: string): void => measure(Object.assign(file, { format }));
  const setEncoding = (encoding: string): void => {
    file.close();
    measure(Object.assign(file, { encoding }));
  };
  return html`<td class="reading">
    ${formatChoice(`Format of ${file.name}`, file.format, title, setFormat)}
    ${encodingChoice(`Encoding of ${file.name}`, file.encoding, summary?.encoding, setEncoding)}
  </td>`;
}

/** A number with a remark beside it, which opens its sentences. */
function tally(file: TreebankFile, query: Query, title: string, number: string, remark = "", className = ""): unknown {
  const label = `${title}: ${[number, remark].join(" ").trim()} in ${file.name}`;
  return asking(file, query, label, html`<b class=${className}>${number}</b> ${remark && note(remark)}`);
}

type Cell = (file: TreebankFile, summary: Summary) => unknown;

const size: Cell = (file, { sentences, words }) =>
  tally(file, { sound: true }, "Sentences", grouped(sentences), `(${grouped(words)} words)`);

const broken: Cell = (file, { refused }) =>
  tally(file, { sound: false }, "Broken", grouped(refused), ...(refused > 0 ? ["not counted", "problem"] : []));

const omega: Cell = (file, summary) =>
  tally(file, { measure: "omegaViolations", least: 1, order: "omega" }, "ω", summary.omega.toFixed(3));

const chance: Cell = (file, { crossingsWithoutRoot, crossingsByChance }) => {
  const remark = `${grouped(Math.round(crossingsByChance))} in a random order`;
  return tally(file, { measure: "crossings", least: 1 }, "Crossings", grouped(crossingsWithoutRoot), remark);
};

const misattached: Cell = (file, { punctuationFaults: { faulty, onlyCause } }) => {
  const remark = faulty > 0 ? `${grouped(onlyCause)} projective without it` : "";
  return tally(file, { misattached: true }, "Misattached punctuation", grouped(faulty), remark);
};

export function coverageTable(): TemplateResult {
  const row = (title: string, cell: Cell, className = ""): unknown =>
    html`<tr class=${className}>
      <th scope="row">${title}</th>
      ${files().map(
        (file) =>
          html`<td ?inert=${file.progress?.stage === "Measuring"}>
            <div class="cell">${file.measured && cell(file, file.measured.summary)}</div>
          </td>`,
      )}
    </tr>`;
  return html`<div class="scrolls">
    <table class="coverage ${files().length > 2 ? "crowded" : ""}" style="--files: ${files().length}">
      <thead>
        <tr>
          <th scope="col" class="note">Class</th>
          ${files().map(heading)}
        </tr>
      </thead>
      <tbody>
        ${COVERAGE.map((name) => row(CLASS_NAMES[name], (file, summary) => coverage(file, summary, name), "class"))}
        ${row("Sentences", size, "total")} ${row("Broken sentences", broken)} ${row("ω, violations per arc", omega)}
        ${row("Crossings, root arcs aside", chance)} ${row("Misattached punctuation", misattached)}
        ${
          hasOwnFiles()
            ? html`<tr>
                <th scope="row">Read as</th>
                ${files().map(reading)}
              </tr>`
            : nothing
        }
      </tbody>
    </table>
  </div>`;
}
