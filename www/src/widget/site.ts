// The defaults that a site gives all its widgets, as `data-defaults` on the script's tag.
import { readSettings, type Written } from "../view/comment.js";

export const site: Written = { settings: {}, faults: [] };

export function readDefaults(script: Element | null): void {
  Object.assign(site, readSettings(script?.getAttribute("data-defaults") ?? ""));
}

/** Gives an element the defaults of whatever it has not been told. */
export function applyDefaults(element: object): void {
  for (const [name, value] of Object.entries(site.settings)) (element as Record<string, unknown>)[name] ??= value;
}
