// A treebank that is being counted. Each has a worker of its own, so that closing it frees its memory at once.
import type { Options, Passage, Summary } from "../../../wasm/corpus.js";
import { LoadError, reason } from "../../runtime/errors.js";
import { lastStamp, type Source } from "../open-files/file.js";
import { feed, newHolder, type Holder } from "../open-files/reading.js";
import type { Kind, methods, Progress } from "./treebank.worker.js";

type Methods = typeof methods;

/** Sentences that are written out at a time. */
const BATCH = 2000;
/** The bars of the plot of ω along the text. */
const PASSAGES = 40;
const MOST_ANSWERS = 200;

export interface Measured {
  summary: Summary;
  profile: Passage[];
}

/** An answer of the worker. While the next is awaited, the last stays on show. */
export interface Answer<Value> {
  value: Value | undefined;
  isFresh: boolean;
}

type Question = "passage" | "arcShare" | "groups";

export class TreebankFile {
  /** Set while it is being read, measured or exported. */
  progress: Progress | undefined;
  /** A new object each time that it has been measured. */
  measured: Measured | undefined;
  problem = "";
  /** Whether the problem is that one of arcscope's own files did not come. */
  mayRetry = false;
  /** What the worker's text depends on, and what its counts do. */
  #text = "";
  #counting = "";
  #channel: Holder | undefined;
  /** Settles once the worker has the whole file. */
  #opened: Promise<void> | undefined;
  #attempt = 0;
  /** By question. Null while it is being asked. */
  #answers = new Map<string, unknown>();
  readonly #latest = new Map<Question, unknown>();

  constructor(
    readonly source: Source,
    private readonly changed: () => void,
  ) {}

  get name(): string {
    return this.source.name;
  }

  /** Whether its numbers are about to be replaced. */
  get isStale(): boolean {
    return this.progress !== undefined && this.progress.stage !== "Exporting";
  }

  /** Reads and measures it again, as far as the file or the options have changed. */
  follow(options: Options): void {
    const text = `${this.source.encoding} ${lastStamp(this.source)}`;
    const counting = JSON.stringify([text, this.source.format, options]);
    if (counting === this.#counting && !this.mayRetry) return;
    if (text !== this.#text) this.#stop();
    this.#text = text;
    this.#counting = counting;
    void this.#measure(options);
  }

  async #measure(options: Options): Promise<void> {
    const attempt = ++this.#attempt;
    this.problem = "";
    this.mayRetry = false;
    this.#report({ stage: this.#opened ? "Measuring" : "Reading", share: 0 });
    try {
      await (this.#opened ??= this.#open());
      if (attempt !== this.#attempt) return;
      const measured = await this.ask("measure", { ...options, format: this.source.format }, PASSAGES);
      if (attempt !== this.#attempt) return;
      this.measured = measured;
      this.#answers = new Map();
    } catch (error) {
      if (attempt !== this.#attempt) return;
      this.close();
      this.problem = reason(error);
      this.mayRetry = error instanceof LoadError;
    }
    this.#report(undefined);
  }

  /** If the file is closed first, the answer never comes. */
  ask<Name extends keyof Methods>(
    method: Name,
    ...args: Parameters<Methods[Name]>
  ): Promise<ReturnType<Methods[Name]>> {
    return this.#channel?.call(method, ...args) ?? new Promise(() => {});
  }

  /** The worker is asked once, and `changed` is called when it has answered. */
  answer<Name extends Question>(method: Name, ...args: Parameters<Methods[Name]>): Answer<ReturnType<Methods[Name]>> {
    const key = JSON.stringify([method, args]);
    const known = this.#answers;
    if (!known.has(key) && this.measured && !this.isStale) {
      if (known.size >= MOST_ANSWERS) known.delete(known.keys().next().value!);
      known.set(key, null);
      void this.ask(method, ...args)
        .then((value) => known.set(key, value))
        .then(this.changed);
    }
    const value = known.get(key);
    if (value) this.#latest.set(method, value);
    const latest = this.measured && this.#latest.get(method);
    return { value: latest as ReturnType<Methods[Name]> | undefined, isFresh: Boolean(value) && !this.isStale };
  }

  /** Null until the worker has given it. */
  passage(start: number, end: number): Passage | null {
    const { value, isFresh } = this.answer("passage", start, end);
    return isFresh ? value! : null;
  }

  /** What is selected, as the parts of a file. */
  async write(kind: Kind): Promise<Blob[]> {
    // No list is selected while a file has progress to show.
    this.#report({ stage: "Exporting", share: 0 });
    const count = await this.ask("selected", kind);
    const batches = Array.from({ length: Math.ceil(count / BATCH) }, async (_, index) => {
      const text = await this.ask("write", kind, index * BATCH, BATCH, this.name);
      if (index > 0) this.#report({ stage: "Exporting", share: (index * BATCH) / count });
      return new Blob([text]);
    });
    return Promise.all(batches).finally(() => this.progress?.stage === "Exporting" && this.#report(undefined));
  }

  close(): void {
    this.#stop();
    this.measured = this.progress = undefined;
  }

  #stop(): void {
    this.#channel?.close();
    this.#channel = this.#opened = undefined;
    this.#attempt++;
  }

  #report(progress: Progress | undefined): void {
    this.progress = progress;
    this.changed();
  }

  #open(): Promise<void> {
    this.#channel = newHolder((progress) => this.#report(progress));
    return feed(this.#channel, this.source, (share) => {
      if (share >= (this.progress?.share ?? 1) + 0.01) this.#report({ stage: "Reading", share });
    });
  }
}
