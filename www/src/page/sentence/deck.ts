// A text of several sentences as a deck: each sentence's comments set the view that it opens in.
import type { Diagnostic } from "../../../wasm/core.js";
import { remembered } from "../../runtime/caching.js";
import { readSettings } from "../../view/comment.js";
import { viewIn, type View } from "../../view/fields.js";
import { current } from "../current.js";
import { isShowingLink } from "../work/address.js";
import { subscribe, update, work } from "../work/store.js";
import { BLANK } from "../work/work.js";

const COMMENTS = /^[ \t]*# *(arcscope|lens|selection) *=(.*)/gm;
const MOST_WARNINGS = 50;
const HINT = "The slide is shown without it.";

interface Deck {
  /** The default of each field that some slide sets. A slide that does not set it has that. */
  standard: Partial<View>;
  warnings: Diagnostic[];
}

export const deckOf = remembered((text: string): Deck => {
  const deck: Deck = { standard: {}, warnings: [] };
  let line = 1;
  let counted = 0;
  for (const { 1: key, 2: value, index } of text.matchAll(COMMENTS)) {
    const { settings, faults } = readSettings(key === "arcscope" ? value! : `${key}=${value!.trim()}`);
    for (const name of Object.keys(viewIn(settings)))
      Object.assign(deck.standard, { [name]: BLANK[name as keyof View] });
    // A treebank may have a `selection` comment of its own.
    if (faults.length === 0 || key === "selection" || deck.warnings.length >= MOST_WARNINGS) continue;
    line += text.slice(counted, index).split("\n").length - 1;
    counted = index;
    deck.warnings.push(...faults.map((message) => ({ severity: "warning" as const, line, message, hint: HINT })));
  }
  return deck;
});

/** The change that opens a sentence as its slide. Empty in a text that is no deck. */
export const slideView = (entry = current().entry): Partial<View> => ({
  ...deckOf(work().text).standard,
  ...viewIn(readSettings(entry?.view ?? "").settings),
});

export function followDeck(): void {
  let settings = current().entry?.view ?? "";
  subscribe((now, before) => {
    if (now.text === before.text && now.sentence === before.sentence) return;
    const previous = settings;
    settings = current().entry?.view ?? "";
    // A link brings the view that it was made in, and typing leaves the view alone unless it is in these comments.
    const isNew = now.text === before.text || (settings !== previous && !isShowingLink());
    const view = slideView();
    if (isNew) queueMicrotask(() => work().text === now.text && work().sentence === now.sentence && update(view));
  });
}
