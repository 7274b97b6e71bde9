// The page's end of the one protocol: calls to a worker that `serve` answers.
import { startWorker } from "./assets.js";
import { LoadError } from "./errors.js";
import type { Lifecycle } from "./module.js";
import type { Methods, Reply, Request } from "./worker.js";

/** A worker's script, and the module that it runs. */
export type Service = [script: URL, module: Lifecycle];

/** Files are read on the page's thread: in WebKit, a worker of the offline page cannot read a Blob. */
export class Channel<M extends Methods, Progress = never> {
  readonly #worker: Promise<Worker>;
  /** The worker answers in order. */
  #waiting: { resolve(result: never): void; reject(error: Error): void }[] = [];
  #failure: Error | undefined;
  #isClosed = false;

  constructor(
    service: Service,
    private readonly onProgress: (progress: Progress) => void = () => {},
  ) {
    this.#worker = this.#start(service);
    this.#worker.catch((error: Error) => this.#fail(error));
  }

  /** If the channel is closed first, the answer never comes. */
  call<Name extends keyof M & string>(method: Name, ...args: Parameters<M[Name]>): Promise<ReturnType<M[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) return;
      if (this.#failure) return reject(this.#failure);
      this.#waiting.push({ resolve, reject });
      this.#whenStarted((worker) => worker.postMessage([method, args] satisfies Request));
    });
  }

  close(): void {
    this.#isClosed = true;
    this.#waiting = [];
    this.#whenStarted((worker) => worker.terminate());
  }

  #whenStarted(use: (worker: Worker) => void): void {
    this.#worker.then(use).catch((error: Error) => this.#fail(error));
  }

  async #start([script, module]: Service): Promise<Worker> {
    const compiled = await module.compiled();
    const worker = await startWorker(script);
    worker.addEventListener("error", () => this.#fail(new LoadError("its worker could not be loaded")));
    worker.addEventListener("message", ({ data }: MessageEvent<Reply<Progress>>) => {
      if ("result" in data) this.#waiting.shift()?.resolve(data.result as never);
      else if ("error" in data) this.#waiting.shift()?.reject(new Error(data.error));
      else if (!this.#isClosed) this.onProgress(data.progress);
    });
    worker.postMessage(compiled satisfies Request);
    return worker;
  }

  #fail(error: Error): void {
    this.#failure = error;
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }
}
