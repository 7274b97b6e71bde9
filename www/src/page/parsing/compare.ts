// The "Beside gold" section: a parser's scores, and the sentences behind each number.
import { html, nothing, render, type TemplateResult } from "lit";
import type { ScoreQuery, Scores, Setting } from "../../../wasm/corpus.js";
import { isWorthReading, scoreRows, scoreTable } from "../../api/score-tables.js";
import { counted, grouped } from "../../api/tables.js";
import { turning } from "../../figure/icons.js";
import { remembered } from "../../runtime/caching.js";
import { button, choice } from "../controls.js";
import { pickFiles } from "../files.js";
import { Fitted } from "../fitted.js";
import { corpusJob, jobStatus, type Line, type Methods } from "../jobs.js";
import { menu } from "../menu.js";
import { download } from "../output.js";
import { panel } from "../panel.js";
import type { Mounted } from "../sections.js";
import { tableButtons } from "../table-exports.js";
import { work } from "../work/store.js";
import { ComparedList } from "./compare-list.js";
import * as files from "./compare-state.js";
import { change, SIDES, state, type Pair, type Side } from "./compare-state.js";
import { headline, nonProjectiveTable } from "./score-table.js";
import "./parsing.css";

const FIGURE_LABEL = "The gold tree, with the parser’s differing arcs";

type Request = [pair: Pair, query: ScoreQuery, place: number, setting: Setting];
type Result = ReturnType<Methods["list"]> & { pair: Pair; scores: Scores; query: ScoreQuery; channel: Line };

const TITLES: Record<Side, string> = { gold: "Gold", system: "Parser’s output" };
const FILTERS: Record<ScoreQuery["only"], string> = { all: "All", right: "Right", wrong: "Wrong" };

/** By worker: the files that it has aligned. */
const aligned = new WeakMap<Line, { pair: Pair; scores: Scores }>();

async function compare(channel: Line, [pair, ...listing]: Request): Promise<Result> {
  if (aligned.get(channel)?.pair !== pair) {
    aligned.set(channel, { pair, scores: await channel.call("compare", pair.gold, pair.system) });
  }
  return { ...aligned.get(channel)!, ...(await channel.call("list", ...listing)), query: listing[0], channel };
}

/** Unless the user has said which side a file is for, it is guessed, and the guess is said. */
export async function addFiles(given: File[], side?: Side): Promise<void> {
  const [first, second] = given;
  if (!first) return;
  if (!second && side) return files.openFiles({ [side]: first });
  if (!second) {
    const free = files.pair().gold.length > 0 && !files.isExample() ? "system" : "gold";
    const role = free === "gold" ? "gold" : "the parser’s output";
    return files.openFiles({ [free]: first }, `${first.name} is taken for ${role}. If it is not, swap them.`);
  }
  const goldness = ({ name }: File): number =>
    Number(/gold|-ud-/i.test(name)) - Number(/sys|pred|pars|out/i.test(name));
  const [gold, system] = goldness(second) > goldness(first) ? [second, first] : [first, second];
  const cause = goldness(first) === goldness(second) ? "only because it came first" : "by the files’ names";
  const rest = given.length > 2 ? " Only the first two files are read." : "";
  return files.openFiles({ gold, system }, `${gold.name} is taken for gold, ${cause}. If it is not, swap them.${rest}`);
}

function fileButton(side: Side): TemplateResult {
  const name = state()[`${side}Name`];
  return html`<button class="parsing-file clipped" @click=${() => pickFiles((given) => addFiles(given, side))}>
    ${TITLES[side]}${name ? html`: <bdi>${name}</bdi>` : "…"}
  </button>`;
}

function downloads(scores: Scores): TemplateResult {
  const rows = scoreRows(scores);
  return menu("Scores", [
    tableButtons("scores", scoreTable(rows), scoreTable(rows.filter(isWorthReading))),
    button("Table as JSON", () => download("scores.json", JSON.stringify(scores, null, 2))),
  ]);
}

function provenance(): string {
  if (files.isExample()) return "An invented example. Open your own two files; they stay in your browser.";
  if (files.holdsLargeFiles())
    return "The files are too large to save, so a link or a reload keeps only the sentence on show.";
  return state().isExcerpt
    ? "This is an excerpt of larger files, and the scores are its own. Open the files for theirs."
    : "";
}

function subjectOf({ side, among, name, test }: ScoreQuery): string {
  if (among === "words") return { aligned: "Words", head: "Heads", relation: "Heads and relations" }[test];
  const arcs = `${side === "gold" ? "Gold’s" : "The parser’s"} non-projective arcs`;
  return among === "nonProjective" ? arcs : `${arcs} of ${among} ${name}`;
}

function sentences(result: Result, fitted: Fitted, list: ComparedList): TemplateResult {
  const { count, place, figure } = result;
  const { query } = state();
  const among = `${count > 0 ? `${grouped(place + 1)} of ` : ""}${counted(count, "sentence")}`;
  const tools = html`${choice("Which", FILTERS, query.only, (only) => change({ query: { ...query, only }, place: 0 }))}
    <div class="stepper line unprinted" role="group" aria-label="Sentences">
      ${turning("sentence", place, count, (to) => change({ place: to }), html`<span class="count">${among}</span>`)}
    </div>`;
  return panel("parsing-sentences", subjectOf(query), tools, [
    figure ? fitted.render(figure, { label: FIGURE_LABEL }) : html`<p class="note empty">No sentence has any.</p>`,
    list.render(result),
  ]);
}

export function mount(host: HTMLElement, refresh: () => void): Mounted {
  const job = corpusJob(compare, refresh, true);
  const fitted = new Fitted(refresh);
  const list = new ComparedList(refresh);
  const request = remembered((pair: Pair, listing: string) => [pair, ...JSON.parse(listing)] as Request);

  function results(): TemplateResult {
    const pair = files.pair();
    const missing = SIDES.find((side) => pair[side].length === 0);
    if (missing)
      return html`<p class="panel note empty">
        Now open the ${missing === "gold" ? "gold file" : "parser’s output"}.
      </p>`;
    const { query, place } = state();
    const setting = { ...fitted.setting(pair, JSON.stringify([query, place])), direction: work().direction };
    const input = request(pair, JSON.stringify([query, place, setting]));
    const { value, status } = job.request(input, input);
    if (value?.pair !== pair) return html`<div class="panel">${jobStatus(job, "Comparing…")}</div>`;
    if (status === "done") queueMicrotask(() => files.keepExcerpt(value.passage));
    return html`<div class="parsing-results panels">
      <section class="panel parsing-numbers" aria-label="Scores">
        ${headline(value.scores)}
        <div class="parsing-scroll">${nonProjectiveTable(value.scores)}</div>
      </section>
      ${sentences(value, fitted, list)}
    </div>`;
  }

  function show(): void {
    const body = results();
    const scores = job.value?.pair === files.pair() && job.value.scores;
    render(
      html`<div class="panel panel-head row parsing-files offstage">
          ${SIDES.map(fileButton)} ${button("Swap", files.swap)}
          <p class="note">${[state().guess, provenance()].join(" ")}</p>
          ${files.isExample() ? nothing : button("Example", files.openExample)} ${scores ? downloads(scores) : nothing}
        </div>
        ${body}`,
      host,
    );
  }

  return { show, advance: (by) => change({ place: Math.max(0, (job.value?.place ?? 0) + by) }) };
}
