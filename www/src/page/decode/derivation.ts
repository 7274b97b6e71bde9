// How the dynamic program builds the sentence's nearest 1-Endpoint-Crossing tree, or the matrix's best.
import { html, nothing, type TemplateResult } from "lit";
import type { Found } from "../../../wasm/corpus.js";
import { choice } from "../controls.js";
import { currentConllu } from "../current.js";
import { call, jobStatus, type Call } from "../jobs.js";
import { panel, problem } from "../panel.js";
import { NO_SENTENCE } from "../sentence/subject.js";
import { Explorer } from "./explorer.js";
import type { MatrixView } from "./matrix.js";
import type { NearestView } from "./nearest.js";
import { change, SOURCES, state } from "./state.js";

export class DerivationView {
  readonly explorer: Explorer;
  readonly #job: Call<"derivation">;

  constructor(
    private readonly nearest: NearestView,
    private readonly matrix: MatrixView,
    changed: () => void,
  ) {
    this.#job = call("derivation", changed);
    this.explorer = new Explorer((step) => change({ step }), changed);
  }

  #derive({ forms, heads }: Found): unknown {
    const job = this.#job.request([heads]);
    return job.status === "done" ? this.explorer.render(forms, job.value!, state().step) : jobStatus(job);
  }

  #body(): unknown {
    if (state().source === "matrix") {
      const { matrix, error } = this.matrix.read();
      if (!matrix) return problem(`the score matrix cannot be read: ${error}`);
      const job = this.matrix.job("oneEndpointCrossing", matrix);
      return job.status === "done" ? this.#derive(job.value!) : jobStatus(job);
    }
    const conllu = currentConllu();
    if (conllu === null) return NO_SENTENCE;
    const job = this.nearest.job("oneEndpointCrossing", conllu);
    if (job.status !== "done") return jobStatus(job);
    const note = html`<p class="note preamble">
      The sentence’s tree is not in the class, so this is the nearest one that is.
    </p>`;
    return html`${job.value!.score < job.value!.heads.length ? note : nothing} ${this.#derive(job.value!)}`;
  }

  render(): TemplateResult {
    const sources = choice("Tree to derive", SOURCES, state().source, (source) => change({ source, step: 0 }));
    return panel("decode-derivation", "How the 1-Endpoint-Crossing tree is built", sources, this.#body());
  }
}
