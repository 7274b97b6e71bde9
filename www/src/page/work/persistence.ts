// Keeping the work across reloads. Only the user's own edit of a text replaces that text.
//
// All tabs share one saved work, and each writes only what it has changed. A text that a link or an
// example puts on show is borrowed: it is not saved until it is edited. What a tab has opened or
// typed that the saved work does not hold stays in the tab's history entry.
import { notify } from "../notices.js";
import { OPENING } from "../sentence/opening.js";
import { isRecord } from "../../runtime/checks.js";
import { differingTexts, partNames, partOf, textFieldsOf, textOf, withFields, withPart } from "./parts.js";
import { keep } from "./recent.js";
import { read, write } from "./storage.js";
import { subscribe, update, work } from "./store.js";
import { BLANK, toWork, VERSION, type Work } from "./work.js";

const KEY = "arcscope:work";
const TOUCHED_KEY = "arcscope:touched";
const DELAY = 250;

/** The work as it was when this tab last saved or borrowed. What differs from it now, the user has changed. */
let synced = BLANK;
/** The parts in which this tab has typed or borrowed a text. */
const touched = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;
let hasWarned = false;

export const savedWork = (): Work => read(KEY, VERSION, toWork) ?? { ...BLANK, text: OPENING };

/** The saved work with this tab's changes to one part. */
function merged(saved: Work, part: string): Work {
  const now = work();
  const texts = textFieldsOf(part);
  for (const edited of differingTexts(now, synced, texts)) {
    touched.add(part);
    // Another tab wrote this text, or it lay under a borrowed one.
    const displaced = textOf(saved, edited);
    if (displaced !== textOf(synced, edited) && displaced !== textOf(now, edited)) keep(edited, displaced);
    saved = withFields(saved, part, { [edited.field]: textOf(now, edited) });
  }
  // A view means nothing with another text.
  return differingTexts(now, saved, texts).length === 0 ? withPart(saved, part, partOf(now, part)) : saved;
}

function isChanged(part: string): boolean {
  const before = partOf(synced, part);
  return Object.entries(partOf(work(), part)).some(([name, value]) => value !== before[name]);
}

/** A text that is the saved one at a reload is still this tab's own when another tab replaces it. */
function rememberTouched(): void {
  try {
    sessionStorage.setItem(TOUCHED_KEY, [...touched].join());
  } catch {
    // Storage is off, so no other tab saves anything.
  }
}

function recallTouched(): void {
  try {
    for (const part of sessionStorage.getItem(TOUCHED_KEY)?.match(/[^,]+/g) ?? []) touched.add(part);
  } catch {
    // As above.
  }
}

export function save(): void {
  clearTimeout(timer);
  timer = undefined;
  const stored = savedWork();
  let saved = partNames(work()).filter(isChanged).reduce(merged, stored);
  if (saved === stored || write(KEY, VERSION, saved)) synced = work();
  else {
    saved = stored;
    if (!hasWarned) notify("This browser has no room to save this text, so it lasts only as long as this tab.");
    hasWarned = true;
  }
  const unsaved = [...touched].filter((part) => differingTexts(work(), saved, textFieldsOf(part)).length > 0);
  const parts = Object.fromEntries(unsaved.map((part) => [part, partOf(work(), part)]));
  rememberTouched();
  try {
    if (unsaved.length > 0 || history.state)
      history.replaceState(unsaved.length > 0 ? { version: VERSION, parts } : null, "");
  } catch {
    // The entry is too large. What was typed is saved, or among the recent texts.
  }
}

/** Shows a work without saving any of it. */
export function borrow(borrowed: Work): void {
  save();
  for (const { part } of differingTexts(borrowed, work())) touched.add(part);
  synced = borrowed;
  update(borrowed);
  save();
}

/** Brings back the saved work, under whatever this tab had on show before a reload. The section comes from the URL. */
export function restore(): void {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // Going to the address anew asks for the saved work, though the browser keeps the entry's state.
  const entry: unknown = visit?.type === "navigate" ? null : history.state;
  const parts = isRecord(entry) && entry.version === VERSION && isRecord(entry.parts) ? entry.parts : {};
  if (visit?.type !== "navigate") recallTouched();
  let restored = savedWork();
  for (const [part, fields] of Object.entries(parts)) {
    touched.add(part);
    if (isRecord(fields)) restored = withPart(restored, part, fields);
  }
  update({ ...toWork(restored), section: BLANK.section });
  synced = work();
  rememberTouched();
}

/** From now on, saves each change. */
export function persist(): void {
  const saveSoon = (now: Work, before: Work): void => {
    clearTimeout(timer);
    // A history entry cannot be written as the page goes, so one that holds a text is kept up to date.
    timer = setTimeout(save, history.state && differingTexts(now, before).length > 0 ? 0 : DELAY);
  };
  const saveNow = (): unknown => timer !== undefined && save();
  subscribe(saveSoon);
  addEventListener("storage", ({ key }) => key === KEY && save());
  addEventListener("pagehide", saveNow);
  document.addEventListener("visibilitychange", saveNow);
}
