// Finding the files that belong to a script: beside it, where `init` said, or inside the page or the script.
import { LoadError } from "./errors.js";

export interface InitOptions {
  /** The folder of the `arcscope-*.wasm` files, for bundlers that do not copy them. Default: beside the script. */
  base?: string | URL;
}

/** On the global object, because each of the package's entry points has its own copy of this module. */
const shared = globalThis as { arcscopeBase?: string; process?: { cwd(): string } };

export function setBase(options: InitOptions | undefined): void {
  const base = options?.base;
  if (!base) return;
  const here =
    globalThis.document?.baseURI ?? globalThis.location?.href ?? (READS_DISK && `file://${shared.process?.cwd()}/`);
  shared.arcscopeBase = new URL(String(base).replace(/\/?$/, "/"), here).href;
}

async function embedded(url: URL, type: string): Promise<Blob> {
  const name = url.pathname.slice(url.pathname.lastIndexOf("/") + 1);
  const text = CARRIED?.[name] ?? document.querySelector(`script[data-asset="${name}"]`)?.textContent ?? "";
  const packed = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
  const bytes = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  return new Blob([bytes], { type });
}

/** `advice` follows the reason, if the server does not have the file. */
export async function bytesAt(url: URL, advice = ""): Promise<BufferSource> {
  if (OFFLINE) return (await embedded(url, "")).arrayBuffer();
  if (READS_DISK && url.protocol === "file:" && shared.process) {
    // Named at run time, so that bundlers for the browser leave it alone.
    const name = ["node:fs", "promises"].join("/");
    const fs: { readFile(url: URL): Promise<BufferSource> } = await import(
      /* webpackIgnore: true */ /* @vite-ignore */ name
    );
    return fs.readFile(url);
  }
  const fail = (cause: unknown): never => {
    throw new LoadError(`${url.href} could not be reached`, { cause });
  };
  const response = await fetch(url).catch(fail);
  // The server of a single-page application answers with its page for whatever it lacks.
  const isPage = response.headers.get("content-type")?.includes("html");
  if (response.ok && !isPage) return response.arrayBuffer().catch(fail);
  throw new LoadError(
    `${url.href} answered ${response.ok ? "with a page" : response.status}${response.status >= 500 ? "" : advice}`,
  );
}

const classicScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

/**
 * Write `beside` as `() => import.meta.url && new URL("./NAME", import.meta.url)`. Bundlers follow that form of URL,
 * and one that makes no module leaves `import.meta` empty.
 */
export async function compileWasm(name: string, beside: () => URL | ""): Promise<WebAssembly.Module> {
  const url = shared.arcscopeBase
    ? new URL(name, shared.arcscopeBase)
    : beside() || new URL(name, classicScript?.src || location.href);
  return WebAssembly.compile(await bytesAt(url, ": copy the file there, or give its folder to init({ base })"));
}

/** Starts the worker that the build makes of a `NAME.worker.ts`. */
export async function startWorker(url: URL): Promise<Worker> {
  return new Worker(OFFLINE ? URL.createObjectURL(await embedded(url, "text/javascript")) : url);
}
