// The nearest projective and 1-Endpoint-Crossing trees to the main view's sentence.
import { html, nothing, type TemplateResult } from "lit";
import { Gauge } from "../../figure/gauge.js";
import { checkbox } from "../controls.js";
import { currentConllu, plainView } from "../current.js";
import { Fitted } from "../fitted.js";
import { call, jobStatus, type Call } from "../jobs.js";
import { attempt } from "../output.js";
import { panel } from "../panel.js";
import { NO_SENTENCE, subject } from "../sentence/subject.js";
import { work } from "../work/store.js";
import { adopt } from "./adopt.js";
import { cardRow, derivationButton } from "./parts.js";
import { change, state } from "./state.js";

const NAMES = { projective: "projective", oneEndpointCrossing: "1-Endpoint-Crossing" };
type Name = keyof typeof NAMES;

export class NearestView {
  readonly #jobs: Record<Name, Call<"nearest">>;
  /** The figures are fitted to the whole row, and stand side by side only if they are narrow enough. */
  readonly #gauge: Gauge;
  readonly #figures: Record<Name, Fitted>;

  constructor(changed: () => void) {
    this.#gauge = new Gauge(changed);
    this.#figures = {
      projective: new Fitted(changed, this.#gauge),
      oneEndpointCrossing: new Fitted(changed, this.#gauge),
    };
    this.#jobs = { projective: call("nearest", changed), oneEndpointCrossing: call("nearest", changed) };
  }

  job(name: Name, conllu: string): Call<"nearest"> {
    const options = { class: name, keepRoot: state().keepRoot, ...plainView() };
    return this.#jobs[name].request([conllu, { ...options, ...this.#figures[name].setting(conllu) }]);
  }

  #card(name: Name, conllu: string): TemplateResult {
    const job = this.job(name, conllu);
    const found = job.value;
    const canAdopt = job.status === "done" && found!.score < found!.heads.length;
    const title = `The nearest ${NAMES[name]} tree`;
    const tools = html`${name === "oneEndpointCrossing" && found ? derivationButton("sentence") : nothing}
      <button aria-disabled=${!canAdopt} @click=${attempt(() => canAdopt && adopt(found!.heads))}>Adopt</button>`;
    const figure = found && this.#figures[name].render(found.figure, { label: title });
    return panel("decode-card stack", title, tools, [figure, jobStatus(job)], job.status === "running");
  }

  render(): TemplateResult {
    const conllu = currentConllu();
    const notes = [
      work().punctuation ? "" : "Punctuation is left out, and keeps its heads.",
      work().rootArc ? "" : "Here the root arc always counts in crossings.",
    ];
    const names = Object.keys(NAMES) as Name[];
    const cards =
      conllu === null ? html`<div class="panel">${NO_SENTENCE}</div>` : names.map((name) => this.#card(name, conllu));
    const rootSwitch = checkbox("Keep the root word, even if that costs arcs", state().keepRoot, (keepRoot) =>
      change({ keepRoot, step: 0 }),
    );
    return html`${subject("decode-subject", notes.join(" "), rootSwitch)}
      <div class="decode-gauge">${this.#gauge.render()}</div>
      ${cardRow("pair", Object.values(this.#jobs), cards)}`;
  }
}
