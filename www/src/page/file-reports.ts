// A panel with a table for each treebank: the chosen files, or else the main view's text.
import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "../../wasm/corpus.js";
import { grouped } from "../api/tables.js";
import { remembered } from "../runtime/caching.js";
import { button } from "./controls.js";
import { chosenFormat } from "./current.js";
import { bytesOf, pickFiles } from "./files.js";
import { corpusJob, jobStatus, type CorpusJob, type Line } from "./jobs.js";
import { note, panel } from "./panel.js";
import { work } from "./work/store.js";

export interface Report {
  /** Beside the file's name. */
  size: string;
  table: unknown;
  notes: (string | false)[];
}

export interface Survey {
  title: string;
  activity: string;
  about(): string;
  /** The file is the stretch from `start` to `end` of all the work. */
  count(channel: Line, content: Uint8Array, options: Options, start: number, end: number): Promise<Report>;
}

type Input = [File[], Options];

async function countAll(survey: Survey, channel: Line, [files, options]: Input): Promise<TemplateResult[]> {
  const total = files.reduce((sum, { size }) => sum + size, 1);
  const reports = [];
  let done = 0;
  for (const file of files) {
    const stretch = [done / total, (done += file.size) / total] as const;
    const { size, table, notes } = await survey.count(channel, await bytesOf(file), options, ...stretch);
    reports.push(
      html`<div class="file-report foot">
        <h3><bdi>${file.name}</bdi> ${note(size)}</h3>
        ${table} ${notes.map((text) => (text ? html`<p class="note">${text}</p>` : nothing))}
      </div>`,
    );
  }
  return reports;
}

export class FileReports {
  #files: File[] = [];
  readonly #job: CorpusJob<Input, TemplateResult[]>;
  readonly #input = remembered((source: File[] | string, punctuation: boolean, format: string): Input => [
    typeof source === "string" ? [new File([source], "The main view’s text")] : source,
    { punctuation, format },
  ]);

  constructor(
    private readonly survey: Survey,
    private readonly changed: () => void,
  ) {
    this.#job = corpusJob((channel, input) => countAll(survey, channel, input), changed);
  }

  #use(files: File[]): void {
    this.#files = files;
    this.changed();
  }

  render(): TemplateResult {
    const { text, punctuation } = work();
    const hasFiles = this.#files.length > 0;
    const input = this.#input(hasFiles ? this.#files : text, punctuation, hasFiles ? "auto" : chosenFormat());
    const job = this.#job.request(input, input);
    const tools = [
      hasFiles ? button("Use the main view’s text", () => this.#use([])) : nothing,
      button("Choose treebank files…", () => pickFiles((files) => this.#use(files))),
    ];
    const body = html`<p class="note preamble">${this.survey.about()} Files stay in your browser.</p>
      ${job.status === "done" ? job.value : jobStatus(job, this.survey.activity)}`;
    return panel("file-reports", this.survey.title, tools, body, job.status === "running");
  }
}

/** Rounded down, so that 100% means all. */
export function share(part: number, whole: number): unknown {
  if (whole === 0) return "–";
  return html`<strong>${Math.floor((10_000 * part) / whole) / 100}%</strong>
    ${note(`${grouped(part)} of ${grouped(whole)}`)} <span class="bar" style="--share: ${part / whole}"></span>`;
}
