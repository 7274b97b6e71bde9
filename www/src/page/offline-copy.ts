// The offline page with the reader's sentences inside it, as a share link that it opens at.
import { AFRESH } from "../view/fields.js";
import { current } from "./current.js";
import { download } from "./output.js";
import { slideView } from "./sentence/deck.js";
import { toFragment } from "./work/link.js";
import { work } from "./work/store.js";

const NAME = "arcscope-link";
/** Taken before the page has drawn anything. */
const OWN_SOURCE = OFFLINE ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

async function offlinePage(): Promise<string> {
  if (OWN_SOURCE) return OWN_SOURCE;
  const response = await fetch("arcscope-offline.html");
  if (!response.ok) throw new Error(`The offline page could not be loaded: the server answered ${response.status}.`);
  return response.text();
}

export async function downloadWithText(): Promise<void> {
  const { reading, sentence } = current();
  const firstSlide = sentence > 0 && { sentence: 0, ...AFRESH, ...slideView(reading.entry(0)) };
  const fragment = await toFragment({ ...work(), ...firstSlide, section: "sentence", sections: {} });
  const page = new DOMParser().parseFromString(await offlinePage(), "text/html");
  page.querySelector(`meta[name=${NAME}]`)?.remove();
  page.head.append(Object.assign(page.createElement("meta"), { name: NAME, content: fragment }));
  download("arcscope-deck.html", `<!doctype html>\n${page.documentElement.outerHTML}`);
}

/** Puts the file's own link in the address, unless that names something else or the reader has gone on from it. */
export function adoptCarriedLink(): void {
  const fragment = document.querySelector<HTMLMetaElement>(`meta[name=${NAME}]`)?.content;
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (fragment && !location.hash && visit?.type !== "reload") history.replaceState(null, "", fragment);
}
