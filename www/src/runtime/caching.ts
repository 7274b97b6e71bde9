// Not doing the same work twice.

/** Runs a loader once. After a failure, the next call tries again. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return () =>
    (pending ??= load().catch((error: unknown) => {
      pending = undefined;
      throw error;
    }));
}

/** Keeps the last result until the arguments change, and then gives it to `release`. */
export function remembered<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
  release?: (stale: Result) => void,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (last?.args.every((arg, index) => arg === args[index])) return last.result;
    const stale = last;
    last = { args, result: compute(...args) };
    if (stale) release?.(stale.result);
    return last.result;
  };
}

/** The same, for small plain arguments that are made anew at each call. */
export const rememberedByValue: typeof remembered = (compute, release) => {
  const ofJson = remembered((json: string) => compute(...JSON.parse(json)), release);
  return (...args) => ofJson(JSON.stringify(args));
};

/** A short name for a text, by which to tell later whether it is the same. It is FNV-1a and the length. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${(hash >>> 0).toString(36)}.${text.length.toString(36)}`;
}
