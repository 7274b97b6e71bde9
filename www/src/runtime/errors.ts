export const reason = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** One of arcscope's own files did not come, and may come at another try. */
export class LoadError extends Error {}
