// Putting another text in the place of the one on show. What it replaces stays among the recent texts.
import { notify } from "../notices.js";
import {
  differingTexts,
  MAIN,
  partOf,
  TEXT_FIELDS,
  textOf,
  withFields,
  withPart,
  type Fields,
  type TextField,
} from "./parts.js";
import { borrow, save } from "./persistence.js";
import { isWorthKeeping, keep, markAsExample, type Recent } from "./recent.js";
import { update, work } from "./store.js";
import type { Work } from "./work.js";

/** Keeps the texts that `next` replaces. True if the user would miss any. */
export function keepReplaced(next: Work): boolean {
  // A sentence of an open file is kept in that file.
  const isMissed = (kind: TextField): boolean =>
    isWorthKeeping(textOf(work(), kind)) && !(kind.part === MAIN && work().origin?.excerpt);
  const replaced = differingTexts(work(), next).filter(isMissed);
  for (const kind of replaced) keep(kind, textOf(work(), kind));
  return replaced.length > 0;
}

function replace(part: string, fields: Fields, show: (next: Work) => void): void {
  const before = partOf(work(), part);
  const next = { ...withFields(work(), part, fields), section: part };
  if (keepReplaced(next)) {
    const putBack = (): void => {
      const restored = { ...withPart(work(), part, before), section: part };
      keepReplaced(restored);
      show(restored);
    };
    notify("This has replaced your text, which stays under Recent.", {
      label: part === MAIN ? "Put it back" : "Undo",
      act: putBack,
    });
  }
  show(next);
}

function own(next: Work): void {
  update(next);
  save();
}

/** Shows one of the page's own examples in a part. It is not saved unless the user edits it. */
export function showExample(part: string, fields: Fields): void {
  replace(part, fields, (next) => {
    const shown = differingTexts(work(), next).filter(({ field }) => textOf(next, { part, field }) === fields[field]);
    borrow(next);
    for (const { field } of shown) markAsExample(fields[field] as string);
  });
}

const SENTENCES = TEXT_FIELDS[0]!;

/** Shows in the main view a text that a lesson or another section gives. */
export const openText = (text: string, view: Partial<Work> = {}): void =>
  showExample(MAIN, { ...SENTENCES.view, text, ...view });

/** Makes a text that the user has brought, by a paste or a file, their own. */
export const takeText = (text: string, view: Partial<Work> = {}): void =>
  replace(MAIN, { ...SENTENCES.view, text, ...view }, own);

export const reopen = ({ kind, text }: Recent): void => replace(kind.part, { ...kind.view, [kind.field]: text }, own);
