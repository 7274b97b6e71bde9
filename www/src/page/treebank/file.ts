// A treebank that is open. Each has a worker of its own, so that closing it frees its memory at once.
import type { Options, Passage, Summary } from "../../../wasm/corpus.js";
import { Channel } from "../../runtime/channel.js";
import { MAX_BYTES } from "../../runtime/encodings.js";
import { reason } from "../../runtime/errors.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { unpack, unpackedSize } from "../../runtime/unpack.js";
import type { Kind, methods, Progress } from "./treebank.worker.js";

type Methods = typeof methods;

/** Sentences that are written out at a time. */
const BATCH = 2000;
/** The bars of the plot of ω along the text. */
const PASSAGES = 40;

export interface Measured {
  summary: Summary;
  profile: Passage[];
}

export class TreebankFile {
  format = "auto";
  encoding = "auto";
  /** Set while it is being read, measured or exported. */
  progress: Progress | undefined;
  /** A new object each time that it has been measured. */
  measured: Measured | undefined;
  problem = "";
  #channel: Channel<Methods, Progress> | undefined;
  /** Settles once the worker has the whole file. */
  #opened: Promise<void> | undefined;
  #attempt = 0;
  /** By range. Null while it is being asked for. */
  #passages = new Map<string, Passage | null>();

  constructor(
    readonly name: string,
    private readonly content: Blob,
    private readonly changed: () => void,
  ) {}

  /** Reads the file if it is not read yet, and measures it. */
  async measure(options: Options): Promise<void> {
    const attempt = ++this.#attempt;
    this.problem = "";
    this.#report({ stage: this.#opened ? "Measuring" : "Reading", share: 0 });
    try {
      await (this.#opened ??= this.#open());
      if (attempt !== this.#attempt) return;
      const measured = await this.ask("measure", { ...options, format: this.format }, PASSAGES);
      if (attempt !== this.#attempt) return;
      this.measured = measured;
      this.#passages = new Map();
    } catch (error) {
      if (attempt !== this.#attempt) return;
      this.close();
      this.problem = reason(error);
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

  /** Null until the worker has given it. */
  passage(start: number, end: number): Passage | null {
    const [known, key] = [this.#passages, `${start} ${end}`];
    if (!known.has(key)) {
      known.set(key, null);
      void this.ask("passage", start, end)
        .then((passage) => known.set(key, passage))
        .then(this.changed);
    }
    return known.get(key)!;
  }

  /** The `count` selected sentences, as the parts of a file. */
  async write(kind: Kind, count: number): Promise<Blob[]> {
    // Asked all at once, so that no other selection comes between them.
    const batches = Array.from({ length: Math.ceil(count / BATCH) }, async (_, index) => {
      const text = await this.ask("write", kind, index * BATCH, BATCH);
      if (index > 0) this.#report({ stage: "Exporting", share: (index * BATCH) / count });
      return new Blob([text]);
    });
    return Promise.all(batches).finally(() => this.progress?.stage === "Exporting" && this.#report(undefined));
  }

  close(): void {
    this.#channel?.close();
    this.#channel = this.#opened = this.measured = this.progress = undefined;
    this.#attempt++;
  }

  #report(progress: Progress | undefined): void {
    this.progress = progress;
    this.changed();
  }

  async #open(): Promise<void> {
    if (this.content.size > MAX_BYTES)
      throw new Error("it is larger than the limit of 512 MiB. Split it into several files.");
    const script = new URL("./arcscope-treebank.worker.js", import.meta.url);
    const channel = new Channel<Methods, Progress>([script, corpus], (progress) => this.#report(progress));
    this.#channel = channel;
    const decoder = this.encoding === "auto" ? null : new TextDecoder(this.encoding);
    const encoder = new TextEncoder();
    const size = await unpackedSize(this.content).catch(() => 0);
    await channel.call("begin", size);
    let read = 0;
    for await (const part of unpack(this.content)) {
      await channel.call("push", decoder ? encoder.encode(decoder.decode(part, { stream: true })) : part);
      read += part.length;
      const share = Math.min(1, read / size);
      if (share >= (this.progress?.share ?? 1) + 0.01) this.#report({ stage: "Reading", share });
    }
    await channel.call("push", encoder.encode(decoder?.decode()));
    await channel.call("open");
  }
}
