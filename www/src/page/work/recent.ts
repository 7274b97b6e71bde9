// The texts that something has replaced, newest first. All tabs share the list.
import { notify } from "../notices.js";
import { OPENING } from "../sentence/opening.js";
import { isRecord, isString } from "../../runtime/checks.js";
import { TEXT_FIELDS, type TextField } from "./parts.js";
import { read, write } from "./storage.js";

const KEY = "arcscope:recent";
const VERSION = 1;
/** The user's own texts, and besides them those that came in links. */
const MOST_TEXTS = 12;
const MOST_LINKED = 4;
/** In letters, after the newest text. The saved work needs the rest of the browser's room. */
const MOST_LENGTH = 1_000_000;

export interface Recent {
  kind: TextField;
  text: string;
  isLinked?: boolean;
}

/** The examples that the page has put in place. They are not worth keeping. */
const examples = new Set([OPENING]);

export const markAsExample = (text: string): unknown => examples.add(text);

const linked = new Set<string | undefined>();

export const markAsLinked = (text: string | undefined): unknown => linked.add(text);

export const isWorthKeeping = (text: string | undefined): text is string => !!text?.trim() && !examples.has(text);

export function recentTexts(): Recent[] {
  const parse = (entry: unknown): Recent[] => {
    if (!isRecord(entry)) return [];
    const kind = TEXT_FIELDS.find(({ part, field }) => part === entry.part && field === entry.field);
    return kind && isString(entry.text) ? [{ kind, text: entry.text, isLinked: entry.isLinked === true }] : [];
  };
  return read(KEY, VERSION, ({ texts }) => (texts as unknown[]).flatMap(parse)) ?? [];
}

export function keep(kind: TextField, text: string | undefined): void {
  if (!isWorthKeeping(text)) return;
  const known = recentTexts();
  const same = known.find((other) => other.kind === kind && other.text === text);
  const all = [
    { kind, text, isLinked: linked.has(text) && same?.isLinked !== false },
    ...known.filter((other) => other !== same),
  ];
  let room = MOST_LENGTH;
  const fits = ({ text: { length } }: Recent): boolean => length <= room && (room -= length) >= 0;
  const own = all
    .filter(({ isLinked }) => !isLinked)
    .slice(0, MOST_TEXTS)
    .filter((recent, index) => index === 0 || fits(recent));
  const others = all
    .filter(({ isLinked }) => isLinked)
    .slice(0, MOST_LINKED)
    .filter(fits);
  const texts = all
    .filter((recent) => own.includes(recent) || others.includes(recent))
    .map(({ kind: { part, field }, ...recent }) => ({
      part,
      field,
      text: recent.text,
      ...(recent.isLinked && { isLinked: true }),
    }));
  if (write(KEY, VERSION, { texts })) dispatchEvent(new Event("recentchange"));
  // After whatever is said of the replacement itself.
  else setTimeout(() => notify("This browser has no room to keep the text that was replaced. Undo brings it back."));
}

export const keepField = (part: string, field: string, text: string): void =>
  keep(
    TEXT_FIELDS.find((other) => other.part === part && other.field === field)!,
    text,
  );
