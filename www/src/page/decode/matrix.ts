// A score matrix, as text and as a heat map, and the best tree of each class.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Matrix, TreeClass } from "../../../wasm/corpus.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { remembered } from "../../runtime/caching.js";
import { reason } from "../../runtime/errors.js";
import { button, checkbox, valueOf } from "../controls.js";
import { currentWords, isTree } from "../current.js";
import { call, jobStatus, type Call } from "../jobs.js";
import { note, panel, panelHead, problem } from "../panel.js";
import { keepField } from "../work/recent.js";
import { brief, HeatMap, MARKS } from "./heat-map.js";
import { cardFigure, cardRow, CLASS_TITLES, CLASSES, derivationButton } from "./parts.js";
import { change, EXAMPLE, showExample, state } from "./state.js";

/** A row a line, in aligned columns. Tabs part the cells if a word would not survive spaces. */
function toText({ forms, rows }: Pick<Matrix, "forms" | "rows">): string {
  const cell = (score: number): string => (score === -Infinity ? "_" : String(score));
  const table = rows.map((row, head) => [forms[head - 1] ?? "root", ...row.map(cell)]);
  if (forms.some((form) => /[\s,]|^$/.test(form))) return table.map((row) => row.join("\t")).join("\n");
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)));
  const align = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widths[0]! + 1) : text.padStart(widths[column]!);
  return table.map((row) => row.map(align).join(" ")).join("\n");
}

function generated(forms: string[], score: (head: number, word: number) => number): string {
  const positions = Array.from({ length: forms.length + 1 }, (_, position) => position);
  const row = (head: number): number[] =>
    positions.map((word) => (word === 0 || word === head ? -Infinity : score(head, word)));
  return toText({ forms, rows: positions.map(row) });
}

/** 1 for each arc of the main view's sentence, and 0 for all others. */
function fromSentence(): string {
  if (!isTree()) throw new Error("The main view holds no tree.");
  const words = currentWords();
  if (words.length > 120) throw new Error(`The sentence has ${words.length} words, and a matrix has at most 120.`);
  return generated(
    words.map(({ form }) => form),
    (head, word) => Number(words[word - 1]!.head === head),
  );
}

function keepOverwritten({ target }: Event): void {
  const { value, selectionStart, selectionEnd } = target as HTMLTextAreaElement;
  if (value !== EXAMPLE && 2 * (selectionEnd - selectionStart) >= value.length) keepField("decode", "matrix", value);
}

function textPanel(matrix?: Matrix, error?: string): TemplateResult {
  const random = (): string =>
    generated((matrix ?? corpus.readMatrix(EXAMPLE)).forms, () => Math.floor(Math.random() * 100));
  const presets = Object.entries({ Example: () => EXAMPLE, Random: random, "From the sentence": fromSentence });
  const tools = presets.map(([label, make]) => button(label, () => showExample({ matrix: make(), step: 0 })));
  const body = html`<textarea
      aria-label="Matrix as text"
      aria-invalid=${error !== undefined}
      wrap="off"
      spellcheck="false"
      .value=${live(state().matrix)}
      @paste=${keepOverwritten}
      @beforeinput=${keepOverwritten}
      @input=${(event: Event) => change({ matrix: valueOf(event), step: 0 })}
    ></textarea>
    ${error && problem(error)}
    ${matrix?.hasDecimalCommas ? html`<p class="note" role="status">Commas are read as decimal marks.</p>` : nothing}
    <p class="note">
      Paste from a spreadsheet, CSV, JSON, NumPy or pandas: a row for each head and a column for each dependent, the
      root first in both. <code>_</code> or <code>-inf</code> forbids an arc.
      ${state().matrix === EXAMPLE ? "The example’s scores are invented." : nothing}
    </p>`;
  return panel("decode-text stack offstage", "Matrix as text", tools, body);
}

export class MatrixView {
  readonly #jobs: Record<TreeClass, Call<"best">>;
  readonly #heatMap: HeatMap;
  #cellError = "";
  readonly #read = remembered((text: string): { matrix?: Matrix; error?: string } => {
    this.#cellError = "";
    try {
      return { matrix: corpus.readMatrix(text) };
    } catch (error) {
      return { error: reason(error) };
    }
  });

  constructor(private readonly changed: () => void) {
    this.#jobs = {
      projective: call("best", changed),
      oneEndpointCrossing: call("best", changed),
      any: call("best", changed),
    };
    this.#heatMap = new HeatMap(
      (...edit) => this.#setCell(...edit),
      () => (this.#cellError = ""),
      changed,
    );
  }

  read(): { matrix?: Matrix; error?: string } {
    return this.#read(state().matrix);
  }

  job(name: TreeClass, { forms, rows }: Matrix): Call<"best"> {
    const { singleRoot, matrix } = state();
    return this.#jobs[name].request([forms, rows, { class: name, singleRoot }], `${singleRoot} ${matrix}`);
  }

  #setCell(head: number, word: number, text: string): boolean {
    const { forms, rows } = this.read().matrix!;
    const score = corpus.readScore(text);
    this.#cellError =
      score === undefined ? `“${text}” is not a score: give a finite number, or -inf to forbid the arc` : "";
    if (score === undefined) this.changed();
    else change({ matrix: toText({ forms, rows: rows.with(head, rows[head]!.with(word, score)) }), step: 0 });
    return score !== undefined;
  }

  #card(name: TreeClass, matrix: Matrix): TemplateResult {
    const job = this.job(name, matrix);
    const found = job.value;
    const title = CLASS_TITLES[name];
    const score =
      found && html`score <strong class="decode-score" title=${found.score}>${brief(found.score, 8)}</strong>`;
    const derive = name === "oneEndpointCrossing" && found ? derivationButton("matrix") : nothing;
    return html`<section class="panel decode-card stack" aria-label=${title} aria-busy=${job.status === "running"}>
      ${panelHead(html`<span aria-hidden="true">${MARKS[name]}</span> ${title}`, note(score), derive)}
      ${found && cardFigure(found.figure, `Best tree: ${title}`)} ${jobStatus(job)}
    </section>`;
  }

  render(): TemplateResult {
    const { matrix, error } = this.read();
    const cards = matrix && CLASSES.map((name) => this.#card(name, matrix));
    const done = CLASSES.filter((name) => this.#jobs[name].status === "done");
    const trees = Object.fromEntries(done.map((name) => [name, this.#jobs[name].value?.heads]));
    const tools = [
      note("Choose a cell to change it. The marks are each tree’s arcs."),
      checkbox("Single root", state().singleRoot, (singleRoot) => change({ singleRoot, step: 0 })),
    ];
    const scores = [matrix && this.#heatMap.render(matrix, trees), this.#cellError && problem(this.#cellError)];
    return html`<div class="decode-editors panels">
        ${panel("", "Scores", tools, scores)} ${textPanel(matrix, error)}
      </div>
      ${cards && cardRow("trio", Object.values(this.#jobs), cards)}`;
  }
}
