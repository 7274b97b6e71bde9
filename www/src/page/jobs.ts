// Jobs for the corpus worker, and what stands in for a job's result while there is none.
import { html, nothing } from "lit";
import type { Channel } from "../runtime/channel.js";
import { Job } from "../runtime/job.js";
import { corpus } from "../runtime/modules/corpus.js";
import { button, retryButtons } from "./controls.js";
import type { methods, Progress } from "./corpus.worker.js";
import { problem } from "./panel.js";

export type Methods = typeof methods;
export type Line = Channel<Methods, Progress>;
export type CorpusJob<Input, Result> = Job<Methods, Progress, Input, Result>;
/** A job that is one call. */
export type Call<Name extends keyof Methods> = CorpusJob<Parameters<Methods[Name]>, ReturnType<Methods[Name]>>;

export function corpusJob<Input, Result>(
  run: (channel: Line, input: Input) => Promise<Result>,
  changed: () => void,
  keepsWork = false,
): CorpusJob<Input, Result> {
  const worker = new URL("./arcscope-corpus.worker.js", import.meta.url);
  return new Job({ service: [worker, corpus], run, keepsWork }, changed);
}

export const call = <Name extends keyof Methods>(name: Name, changed: () => void): Call<Name> =>
  corpusJob((channel, args) => channel.call(name, ...args), changed);

export function jobStatus<Input, Result>(job: CorpusJob<Input, Result>, activity = "Decoding…"): unknown {
  if (job.status === "done") return nothing;
  if (job.status === "failed")
    return [
      problem(job.error),
      job.mayRetry ? html`<p class="job-status line">${retryButtons(() => job.restart())}</p>` : nothing,
    ];
  const isRunning = job.status === "running";
  const share = isRunning && job.progress.share;
  return html`<p class="job-status line ${job.status}">
    <span role="status">${isRunning ? activity : "Cancelled."}</span>
    ${share ? html`<progress aria-label="Progress" value=${share}></progress>` : nothing}
    ${isRunning ? button("Cancel", () => job.cancel()) : button("Start again", () => job.restart())}
  </p>`;
}
