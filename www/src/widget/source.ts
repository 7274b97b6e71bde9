// Where an element's text comes from, and the reading that is made of it.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { MAX_BYTES } from "../runtime/encodings.js";
import { reason } from "../runtime/errors.js";
import { mayBeMangled, ownNodes } from "./content.js";
import { currentEngine, loadFullEngine, loadLeanEngine, type Engine, type Reading } from "./engine.js";

type Host = ReactiveControllerHost & HTMLElement;

export interface Request {
  /** The first of these that is given is used, and otherwise the element's content. */
  text: string | undefined;
  src: string | null | undefined;
  format: string | undefined;
  /** Whether the reader may edit the tree, or reorder its families. */
  changes: boolean;
  lens: string | undefined;
  selection: unknown;
  punctuation: boolean | undefined;
  span: unknown;
  families: object | undefined;
}

const LEAN_FORMATS = ["auto", "conllu", "conllx", "typed", "heads"];
const FULL_LENSES: unknown[] = ["detect", "transitions", "lifting"];
/** The small engine draws what the toolbar offers. A selection by name is a witness. */
const isRareView = ({ lens, selection, punctuation, span, families }: Request): boolean =>
  FULL_LENSES.includes(lens) ||
  typeof selection === "string" ||
  punctuation === false ||
  !!span ||
  Object.keys(families ?? {}).length > 0;
const isFull = (engine: Engine | undefined): boolean => !!engine?.Editing;

export class Source implements ReactiveController {
  /** The text as last seen, to show if it cannot be drawn. */
  text = "";
  problem = "";
  /** `key` is all that the reading was made from. */
  #reading: { value: Reading & { isDoubtful?: boolean }; key: unknown[] } | undefined;
  /** The host uses this one until it is given another. */
  #given: Reading | undefined;
  #fetched: { src: string; bytes?: Uint8Array; text?: string; problem?: string; hasFailed?: true } | undefined;
  /** The content as it stands, and the text that it is taken for. */
  #own: { written: string; text: string; isMangled?: boolean; problem?: string } | undefined;
  #awaited = new Set<() => Promise<void>>();
  #engineProblem = "";
  #asked = "";
  readonly #content = new MutationObserver(() => this.host.requestUpdate());

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#content.observe(this.host, { childList: true, characterData: true, subtree: true });
    addEventListener("online", this.#retryIfFailed);
    this.retry();
  }

  readonly #retryIfFailed = (): unknown => this.hasFailed && this.retry();

  hostDisconnected(): void {
    removeEventListener("online", this.#retryIfFailed);
    this.#content.disconnect();
    this.#release();
    this.#give(undefined);
  }

  /** Whether something could not be loaded, which may yet come. */
  get hasFailed(): boolean {
    return this.problem !== "" && (this.problem === this.#engineProblem || !!this.#fetched?.hasFailed);
  }

  retry(): void {
    if (this.#engineProblem) this.#awaited.clear();
    if (this.#fetched?.hasFailed) this.#fetched = undefined;
    this.#engineProblem = "";
    this.host.requestUpdate();
  }

  /** The reading, once there is one. The host is updated when something that it waits for arrives. */
  read(request: Request): Reading | undefined {
    const asked = JSON.stringify([{ ...request, text: request.text?.length }, this.host.childNodes.length]);
    if (asked !== this.#asked && this.hasFailed) this.retry();
    this.#asked = asked;
    const engine = currentEngine();
    if (!engine) this.#await(loadLeanEngine);
    const text = request.text ?? (request.src ? this.#fetch(request.src, engine) : this.#ownText(engine));
    const own = request.src || text !== this.#own?.text ? undefined : this.#own;
    this.text = text ?? "";
    const textProblem = text === undefined ? this.#fetched?.problem : own?.problem;
    this.problem = (engine ? "" : this.#engineProblem) || (textProblem ?? "");
    if (!engine || text === undefined) return undefined;
    if (own?.isMangled) return this.#awaitFull();

    const { format, changes } = request;
    const key = [text, format, engine, engine.wasm.starts];
    if (!this.#reading?.key.every((part, index) => part === key[index])) {
      this.#release();
      // The small engine knows fewer formats by name. If the name is wrong, the full one says so.
      if (!isFull(engine) && format && !LEAN_FORMATS.includes(format)) return this.#awaitFull();
      this.#reading = { value: new engine.wasm.Reading(text, { format }), key };
    }
    const reading = this.#reading!.value;
    if (reading.isDoubtful || (!isFull(engine) && isRareView(request))) return this.#awaitFull();
    if (changes && !reading.edit) this.#awaitFull();
    return this.#give(reading);
  }

  #give(reading: Reading | undefined): Reading | undefined {
    if (this.#given !== reading) this.#given?.free();
    return (this.#given = reading);
  }

  #awaitFull(): undefined {
    this.#await(loadFullEngine);
    this.problem = this.#engineProblem;
  }

  #release(): void {
    if (this.#reading?.value !== this.#given) this.#reading?.value.free();
    this.#reading = undefined;
  }

  #ownText(engine: Engine | undefined): string {
    const written = ownNodes(this.host)
      .map((node) => node.textContent)
      .join("");
    if (written !== this.#own?.written)
      this.#own = { written, text: written, isMangled: mayBeMangled(this.host, written) };
    if (this.#own.isMangled && engine?.recoverRows) this.#own = { written, ...engine.recoverRows(this.host) };
    return this.#own.text;
  }

  #await(load: () => Promise<void>): void {
    if (this.#awaited.has(load)) return;
    this.#awaited.add(load);
    void load()
      .catch((error: unknown) => (this.#engineProblem = `arcscope could not load its WebAssembly: ${reason(error)}`))
      .then(() => this.host.requestUpdate());
  }

  #fetch(src: string, engine: Engine | undefined): string | undefined {
    if (this.#fetched?.src !== src) {
      const fetched = (this.#fetched = { src });
      void download(src)
        .then(
          (bytes) => Object.assign(fetched, { bytes }),
          (error: unknown) =>
            Object.assign(fetched, { problem: `Could not load ${src}: ${reason(error)}`, hasFailed: true }),
        )
        .then(() => this.host.requestUpdate());
    }
    const { bytes, text } = this.#fetched;
    if (!bytes) return text;
    const plain = new TextDecoder().decode(bytes);
    const isUtf8 = !plain.includes("\0") && !plain.includes("\uFFFD");
    const decoded = isUtf8 ? { text: plain, doubt: null } : engine?.wasm.decodeBytes?.(bytes);
    if (!decoded) {
      this.#awaitFull();
      this.#fetched.problem = this.#engineProblem;
      return undefined;
    }
    this.#fetched =
      decoded.doubt?.severity === "error"
        ? { src, problem: `Could not load ${src}: ${decoded.doubt.message}` }
        : { src, text: decoded.text };
    return this.#fetched.text;
  }
}

async function download(src: string): Promise<Uint8Array> {
  const response = await fetch(src).catch((error: unknown) => {
    throw OFFLINE && location.protocol === "file:"
      ? new Error("a page opened from disk cannot read other files")
      : error;
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  if (Number(response.headers.get("content-length")) > MAX_BYTES)
    throw new Error("it is larger than the limit of 512 MiB");
  return new Uint8Array(await response.arrayBuffer());
}
