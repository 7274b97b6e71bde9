// A panel with a table for each treebank: the open files, or else the main view's text.
import { html, nothing, type TemplateResult } from "lit";
import type { Options } from "../../wasm/corpus.js";
import { field, textOf, type Field } from "../api/tables.js";
import { remembered } from "../runtime/caching.js";
import { reason } from "../runtime/errors.js";
import { button } from "./controls.js";
import { chosenFormat } from "./current.js";
import { pickFiles } from "./files.js";
import { corpusJob, jobStatus, type CorpusJob, type Line } from "./jobs.js";
import { currentContent } from "./open-files/content.js";
import { sourceOf, versionOf, type OpenFile, type Source } from "./open-files/file.js";
import { add, openFiles, restored, watch } from "./open-files/shelf.js";
import { note, panel, table } from "./panel.js";
import { tableMenu } from "./table-exports.js";
import { work } from "./work/store.js";

export interface Report<Row> {
  /** Beside the file's name. */
  size: string;
  rows: Row[];
  notes: (string | false)[];
}

/** What one cell on the screen shows. Its first field gives the heading. */
export interface Column<Row> {
  fields: Field<Row>[];
  render(row: Row): unknown;
}

export interface Survey<Row> {
  /** Of its exports. */
  name: string;
  title: string;
  activity: string;
  about(): string;
  columns: Column<Row>[];
  /** The file is the stretch from `start` to `end` of all the work. */
  count(channel: Line, content: Uint8Array, options: Options, start: number, end: number): Promise<Report<Row>>;
}

type Input = [Source[], punctuation: boolean];
type Named<Row> = Report<Row> & { file: string };

async function countAll<Row>(survey: Survey<Row>, channel: Line, [files, punctuation]: Input): Promise<Named<Row>[]> {
  const total = files.reduce((sum, { content }) => sum + content.size, 1);
  const reports = [];
  let done = 0;
  for (const file of files) {
    const stretch = [done / total, (done += file.content.size) / total] as const;
    const report = await currentContent(file).then(
      ({ bytes }) => survey.count(channel, bytes, { punctuation, format: file.format }, ...stretch),
      (error: unknown) => ({ size: "not opened", rows: [], notes: [reason(error)] }),
    );
    reports.push({ ...report, file: file.name });
  }
  return reports;
}

export class FileReports<Row extends object> {
  /** The open files that were chosen here. None means the main view's text, and by default it counts them all. */
  #chosen: OpenFile[] | undefined;
  #isRestored = false;
  readonly #job: CorpusJob<Input, Named<Row>[]>;
  readonly #input = remembered((text: string | null, format: string, punctuation: boolean, _files: string): Input => [
    text === null ? this.#files : [{ ...sourceOf("The main view’s text", new Blob([text])), format }],
    punctuation,
  ]);

  constructor(
    private readonly survey: Survey<Row>,
    private readonly changed: () => void,
  ) {
    this.#job = corpusJob((channel, input) => countAll(survey, channel, input), changed);
    watch(changed);
    void restored().then(() => {
      this.#isRestored = true;
      changed();
    });
  }

  get #files(): OpenFile[] {
    return openFiles().filter((file) => this.#chosen?.includes(file) ?? true);
  }

  #choose(files: OpenFile[] | undefined): void {
    this.#chosen = files;
    this.changed();
  }

  #renderReport({ file, size, rows, notes }: Named<Row>): TemplateResult {
    const { columns } = this.survey;
    const heads = columns.map(({ fields }) => fields[0]!.title);
    const cells = rows.map((row) => columns.map(({ render }) => render(row)));
    return html`<div class="file-report foot">
      <h3><bdi>${file}</bdi> ${note(size)}</h3>
      ${rows.length > 0 ? table(heads, cells) : nothing}
      ${notes.map((text) => (text ? html`<p class="note">${text}</p>` : nothing))}
    </div>`;
  }

  #menu(reports: Named<Row>[]): TemplateResult {
    const { name, title, columns } = this.survey;
    const fields = [
      field<Row & { file: string }>("file", "File", ({ file }) => file),
      ...columns.flatMap((column) => column.fields),
    ];
    return tableMenu(name, {
      title,
      fields,
      items: reports.flatMap(({ file, rows }) => rows.map((row) => ({ ...row, file }))),
    });
  }

  render(): unknown {
    if (!this.#isRestored) return nothing;
    const { text, punctuation } = work();
    const files = this.#files;
    const input =
      files.length > 0
        ? this.#input(null, "", punctuation, files.map(versionOf).join())
        : this.#input(text, chosenFormat(), punctuation, "");
    const job = this.#job.request(input, input);
    const reports = job.status === "done" ? job.value! : undefined;
    const tools = [
      files.length > 0 ? button("Use the main view’s text", () => this.#choose([])) : nothing,
      files.length < openFiles().length ? button("Use all open files", () => this.#choose(undefined)) : nothing,
      button("Choose treebank files…", () => pickFiles(async (given) => this.#choose(await add(given)))),
      this.#menu(reports ?? []),
    ];
    const body = html`<p class="note preamble">${this.survey.about()} Files stay in your browser.</p>
      ${reports?.map((report) => this.#renderReport(report)) ?? jobStatus(job, this.survey.activity)}`;
    return panel("file-reports", this.survey.title, tools, body, job.status === "running");
  }
}

export function plainColumn<Row>(shown: Field<Row>): Column<Row> {
  return { fields: [shown], render: (row) => textOf(shown, row) };
}

/** A part of a whole. The share is rounded down, so that 100% means all. */
export function shareColumn<Row>(title: string, part: Field<Row>, whole: Field<Row>): Column<Row> {
  const ratio = (row: Row): number => Number(part.value(row)) / Number(whole.value(row));
  const value = (row: Row): number | null =>
    whole.value(row) ? Math.floor((10_000 * Number(part.value(row))) / Number(whole.value(row))) / 100 : null;
  const share = field(`${part.key}Percent`, title, value, (row) => (value(row) === null ? "–" : `${value(row)}%`));
  const render = (row: Row): unknown =>
    value(row) === null
      ? "–"
      : html`<strong>${textOf(share, row)}</strong> ${note(`${textOf(part, row)} of ${textOf(whole, row)}`)}
          <span class="bar" style="--share: ${ratio(row)}"></span>`;
  return { fields: [share, part, whole], render };
}

/** A count that a row has under the same name. */
export const count = <Key extends string>(key: Key, title: string): Field<Record<Key, number>> =>
  field(key, title, (row) => row[key]);
