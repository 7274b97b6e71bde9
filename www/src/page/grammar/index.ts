// The Grammar section: rules, a sentence and a bound go in, and a verdict and a DR-tree come out.
import { html, nothing, render } from "lit";
import type { Answer, DrTree } from "../../../wasm/grammar.js";
import type { Channel } from "../../runtime/channel.js";
import { remembered, rememberedByValue } from "../../runtime/caching.js";
import { Job } from "../../runtime/job.js";
import { grammars } from "../../runtime/modules/grammar.js";
import { button } from "../controls.js";
import { menu } from "../menu.js";
import { copy, download } from "../output.js";
import { isHidden } from "../presentation.js";
import type { Mounted } from "../sections.js";
import { openText } from "../work/replace.js";
import { inputs, picker } from "./controls.js";
import { DrTreeView, measures } from "./figure.js";
import type { methods, Progress, Question } from "./grammar.worker.js";
import { MOST_DIAGNOSTICS, RulesPanel } from "./rules-panel.js";
import { change, MOST_GAPS, setBound, state } from "./state.js";
import { status, statusLine, type Report } from "./status.js";
import "./grammar.css";

/** A presenter can hide the verdict, and with it the tree. */
const isConcealed = (): boolean => isHidden("grammar");

const rulesOf = remembered(
  (text: string, _start: number) => {
    const grammar = new grammars.Grammar(text);
    return { grammar, diagnostics: grammar.diagnostics().slice(0, MOST_DIAGNOSTICS) };
  },
  ({ grammar }) => grammar.free(),
);

class Section implements Mounted {
  readonly #inputs: HTMLElement;
  readonly #status: HTMLElement;
  readonly #panel: RulesPanel;
  readonly #figure: DrTreeView;
  readonly #job = new Job(
    {
      service: [new URL("./arcscope-grammar.worker.js", import.meta.url), grammars],
      run: (channel: Channel<typeof methods, Progress>, question: Question): Promise<Answer> =>
        channel.call("answer", question),
      keepsWork: true,
    },
    () => this.#receive(),
  );
  #rules: ReturnType<typeof rulesOf> | undefined;
  /** The question that the state asks, and the one that is on show, which is older until the job reports. */
  #question: Question | undefined;
  #report: Report | undefined;
  readonly #treeOf = rememberedByValue(
    (_grammar: string, words: string[], reductions: number[] | null, _start: number) =>
      new grammars.DrTree(this.#rules!.grammar, words, reductions && Uint32Array.from(reductions)),
    (stale) => stale.free(),
  );

  constructor(host: HTMLElement) {
    render(
      html`<section class="parse panel stack" aria-label="Parse">
          <div class="inputs row"></div>
          <div class="status row"></div>
          <div class="tree"></div>
        </section>
        <section class="rules panel stack" aria-label="Grammar"></section>`,
      host,
    );
    const part = (selector: string): HTMLElement => host.querySelector(selector)!;
    this.#inputs = part(".inputs");
    this.#status = part(".status");
    this.#panel = new RulesPanel(part(".rules"));
    this.#figure = new DrTreeView(part(".tree"), {
      change,
      light: (line) => queueMicrotask(() => this.#panel.light(line)),
    });
  }

  show(): void {
    const { grammar: typed, sentence, maxGaps, index } = state();
    // An accent is the same whether it is typed with its letter or after it.
    const text = typed.normalize();
    const { grammar, diagnostics } = (this.#rules = rulesOf(text, grammars.starts));
    // The editor cannot be changed from within its own update.
    queueMicrotask(() => this.#panel.render(this.#rules!.diagnostics));
    render(inputs(state()), this.#inputs);

    const question = { grammar: text, words: grammar.words(sentence.normalize()), maxGaps, index };
    if (JSON.stringify(question) !== JSON.stringify(this.#question)) {
      this.#question = question;
      if (diagnostics.some(({ severity }) => severity === "error") || question.words.length === 0) {
        this.#job.stop();
        this.#report = { question, end: "done" };
      } else this.#job.request(question);
    }
    if (this.#report?.question === this.#question) this.#render();
  }

  #receive(): void {
    const { status: end, value, progress, error: failure } = this.#job;
    const report: Report = { ...progress, question: this.#question!, failure, ...(end !== "running" && { end }) };
    if (end === "done") report.answer = value;
    const isNews = report.question !== this.#report?.question || report.answer !== this.#report.answer;
    this.#report = report;
    if (isNews) this.#render();
    else this.#renderStatus();
  }

  #render(): void {
    const { question, answer } = this.#report!;
    const reductions = isConcealed() ? null : (answer?.reductions ?? null);
    const tree = this.#treeOf(question.grammar, question.words, reductions, grammars.starts);
    const hasTree = tree.ng !== undefined;
    const contracts = hasTree && answer?.verdict.outcome === "accepted";
    const controls = html`${measures(tree)} ${hasTree ? this.#tools(tree, contracts) : nothing}`;
    this.#figure.show({ tree, view: state(), contracts, controls });
    this.#renderStatus();
  }

  #renderStatus(): void {
    const { answer } = this.#report!;
    const hadFocus = this.#status.contains(document.activeElement);
    render(html`${this.#statusLine()} ${answer && !isConcealed() ? picker(answer) : nothing}`, this.#status);
    // A button that has done its job goes away, and must not take the keyboard's place with it.
    if (hadFocus && !this.#status.contains(document.activeElement))
      this.#inputs.querySelector<HTMLElement>(".bound input")!.focus();
  }

  #statusLine(): unknown {
    const error = this.#rules!.diagnostics.find(({ severity }) => severity === "error");
    if (error) return statusLine("open", "Not parsed.", `The grammar has an error on line ${error.line}.`);
    if (this.#report!.question.words.length === 0)
      return statusLine("open", "Type a sentence.", "Put spaces between its words.");
    if (isConcealed()) return statusLine("open", "Is it accepted?", "");
    return status(this.#report!, { cancel: () => this.#job.cancel(), retry: () => this.#job.restart() });
  }

  #tools(tree: DrTree, isAccepted: boolean): unknown {
    const { indices } = state();
    const toggleIndices = (): void => change({ indices: !indices });
    const open = (): void => openText(tree.conllu()!, { lens: "gaps", punctuation: true });
    return html`<span class="tools line offstage">
      <button aria-pressed=${indices} title="Horizontal, vertical and domination index" @click=${toggleIndices}>
        Indices
      </button>
      ${menu("Save", [
        button("Download the drawing as SVG", () => download("dr-tree.svg", tree.document(this.#figure.view))),
        button("Copy the dependency tree as CoNLL-U", () => copy(tree.conllu()!, "CoNLL-U")),
      ])}
      ${isAccepted ? button("Open in the lenses", open) : nothing}
    </span>`;
  }

  pause(): void {
    this.#figure.player.pause();
  }

  /** Forwards, gaps are allowed until the sentence is accepted, and then its tree contracts. */
  advance(by: 1 | -1): void {
    const { maxGaps, step } = state();
    const bound = (maxGaps ?? MOST_GAPS + 1) + by;
    const isAccepted = this.#report?.answer?.verdict.outcome === "accepted" && !isConcealed();
    if (isAccepted && step + by >= 0) this.#figure.player.seek(step + by);
    else if (bound >= 0) setBound(bound);
  }
}

export async function mount(host: HTMLElement, refresh: () => void): Promise<Mounted> {
  await grammars.load();
  addEventListener("presentationchange", refresh);
  return new Section(host);
}
