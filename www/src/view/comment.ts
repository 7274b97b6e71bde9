// Settings written in a comment, as in `# arcscope = lens=pages rows="upos gloss"`.
import { hyphenated, SETTINGS, type Settings } from "./fields.js";

const COMMENT = /^[ \t]*# *arcscope *=(.*)/m;
const PAIR = /([\w-]+)(?:(?:=|\s+=\s*)(?:"([^"]*)"|'([^']*)'|“([^”]*)”|(\S*)))?/g;
const ALIASES: Record<string, string> = { encoding: "scheme" };

export interface Written {
  settings: Partial<Settings>;
  /** Why each of the others is not used. */
  faults: string[];
}

export function readSettings(pairs: string): Written {
  const written: Written = { settings: {}, faults: [] };
  for (const [, key, ...values] of pairs.matchAll(PAIR)) {
    const text = values.join("");
    const sought = hyphenated(Object.hasOwn(ALIASES, key!) ? ALIASES[key!]! : key!);
    const [name, field] = Object.entries(SETTINGS).find(([known]) => hyphenated(known) === sought) ?? [];
    const value = field?.parse(text);
    if (!field) written.faults.push(`there is no setting “${key}”`);
    else if (field.check(value)) Object.assign(written.settings, { [name!]: value });
    else written.faults.push(`${key} must be ${field.expected}, not “${text}”`);
  }
  return written;
}

/** Those of a block's first such comment. */
export const settingsIn = (text: string): Written => readSettings(COMMENT.exec(text)?.[1] ?? "");

/** A fenced block is quiet unless it asks for a lens or for controls. If it says nothing of that, its site may. */
export function isQuietBlock(own: Partial<Settings>, site: Partial<Settings> = {}): boolean {
  const wish = ({ quiet, lens, controls, editable }: Partial<Settings>): boolean | undefined =>
    quiet ?? (lens || editable || controls?.some((name) => name !== "none" && name !== "explain") ? false : undefined);
  return wish(own) ?? wish(site) ?? true;
}

/** As names and values of attributes, leaving out what would hold anyway on a site with these defaults. */
export function attributesOf(settings: Partial<Settings>, site: Partial<Settings> = {}): [string, string][] {
  return Object.entries(SETTINGS).flatMap(([name, { print, standard }]): [string, string][] => {
    const usual = site[name as keyof Settings] ?? standard;
    const value = settings[name as keyof Settings] ?? usual;
    // A lens is written even if it is the default, since that is what an author changes first.
    const isSaid = print(value) !== print(usual) || (name === "lens" && !!settings.lens);
    return isSaid ? [[hyphenated(name), print(value)]] : [];
  });
}
