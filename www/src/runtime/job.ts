// A worker's result for the latest input, with progress and cancel.
import { Channel, type Service } from "./channel.js";
import { LoadError, reason } from "./errors.js";
import type { Methods } from "./worker.js";

/** Milliseconds. A quicker task shows no progress, and is waited for rather than ended when another is asked. */
const PATIENCE = 250;

export interface Task<M extends Methods, Progress, Input, Result> {
  service: Service;
  run(channel: Channel<M, Progress>, input: Input): Promise<Result>;
  /** Wasm memory never shrinks, so a worker ends after a slow task, unless it keeps work for the next. */
  keepsWork?: boolean;
}

export class Job<M extends Methods, Progress, Input, Result> {
  status: "running" | "done" | "failed" | "cancelled" = "cancelled";
  /** While the task runs, this is still the result for the input before. */
  value: Result | undefined;
  error = "";
  /** Whether it failed for want of one of arcscope's own files. */
  mayRetry = false;
  /** All the reports on the latest input, merged. */
  progress: Partial<Progress> = {};
  #latest: { input: Input; key: unknown } | undefined;
  /** The request that the worker is busy with. */
  #running: { request: unknown; isSlow: boolean } | undefined;
  #channel: Channel<M, Progress> | undefined;

  /** `changed` is called when a task ends, and whenever a slow one has news. */
  constructor(
    private readonly task: Task<M, Progress, Input, Result>,
    private readonly changed: () => void,
  ) {}

  /** Starts the task, unless this is the input that it has already. */
  request(input: Input, key: unknown = JSON.stringify(input)): this {
    if (key === this.#latest?.key) return this;
    this.#latest = { input, key };
    this.status = "running";
    this.progress = {};
    if (!this.#running || this.#running.isSlow) void this.#start();
    return this;
  }

  restart(): void {
    this.status = "running";
    this.progress = {};
    void this.#start();
    this.changed();
  }

  cancel(): void {
    this.#close();
    this.#end("cancelled");
  }

  /** Forgets the input, and reports nothing more of it. */
  stop(): void {
    if (this.#running) this.#close();
    this.#latest = undefined;
  }

  #close(): void {
    this.#channel?.close();
    this.#channel = undefined;
    this.#running = undefined;
  }

  #end(status: this["status"], value?: Result, error = ""): void {
    Object.assign(this, { status, value, error });
    this.changed();
  }

  #receive(progress: Progress): void {
    if (this.#running?.request !== this.#latest) return;
    this.progress = { ...this.progress, ...progress };
    if (this.#running?.isSlow) this.changed();
  }

  async #start(): Promise<void> {
    if (this.#running) this.#close();
    const request = this.#latest!;
    const running = (this.#running = { request, isSlow: false as boolean });
    setTimeout(() => {
      if (this.#running !== running) return;
      running.isSlow = true;
      if (request === this.#latest) this.changed();
      else void this.#start();
    }, PATIENCE);

    this.#channel ??= new Channel(this.task.service, (progress) => this.#receive(progress));
    const [outcome] = await Promise.allSettled([this.task.run(this.#channel, request.input)]);
    if (this.#running !== running) return;
    this.#running = undefined;
    if (outcome.status === "rejected" || (running.isSlow && !this.task.keepsWork)) this.#close();
    if (request !== this.#latest) void this.#start();
    else if (outcome.status === "fulfilled") this.#end("done", outcome.value);
    else this.#fail(request, outcome.reason);
  }

  #fail(request: { key: unknown }, error: unknown): void {
    this.mayRetry = error instanceof LoadError;
    // Once the failure is on show, the same request starts it again.
    if (this.mayRetry) setTimeout(() => (request.key = Symbol()));
    this.#end("failed", undefined, reason(error));
  }
}
