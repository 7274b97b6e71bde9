// An `<arc-scope>` as HTML, with a still of its figure inside.
import type { Input, Options } from "../../wasm/core.js";
import { borrow } from "../runtime/module.js";
import { core } from "../runtime/modules/core.js";
import { attributesOf, isQuietBlock, settingsIn } from "../view/comment.js";
import { VIEW_FIELDS } from "../view/fields.js";
import { escape } from "./escape.js";
import { still, type StillOptions } from "./still.js";

type All = Options & StillOptions;

function check({ theme, fit, controls }: All): void {
  const refuse = (name: string, expected: string, value: unknown): never => {
    throw new Error(`the option ${name} must be ${expected}, not “${value}”`);
  };
  if (theme && !["light", "dark", "auto"].includes(theme)) refuse("theme", "one of light, dark, auto", theme);
  if (fit && !["auto", "none"].includes(fit)) refuse("fit", "one of auto, none", fit);
  if (controls && !Array.isArray(controls)) refuse("controls", "an array", controls);
}

function attributes(options: All, text: string): string {
  // Any other `encoding` is that of the input's bytes, which are text by now.
  const scheme = options.scheme ?? (VIEW_FIELDS.scheme.check(options.encoding) ? options.encoding : undefined);
  const style = `display:block${options.width ? `;max-width:${options.width}px` : ""}`;
  return [...attributesOf({ ...options, scheme }), ["style", style], ["text", text]]
    .map(([name, value]) => ` ${name}="${escape(value!)}"`)
    .join("");
}

/** The options come before what the text's `# arcscope =` comment says. */
export function elementHtml(input: Input, given: All): string {
  check(given);
  // Whatever `draw` refuses is refused here, in the same words.
  core.renderInput("svg", input, { ...given, theme: "light" });
  const text = typeof input === "string" ? input : core.decodeBytes(input).text;
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const written = settingsIn(text).settings;
  const options = { ...written, ...Object.fromEntries(stated) } as All;
  if (given.fenced) options.quiet = isQuietBlock(options as typeof written);
  return borrow(new core.Reading(text, options), (reading) => {
    const isChosen = typeof given.sentence === "number";
    // The element counts broken sentences too, as its comment does, and `draw` does not.
    const { format, quiet } = options;
    const place =
      (!isChosen && written.sentence) || core.placeOfDrawn(text, { format, quiet, sentence: given.sentence });
    if (isChosen && reading.length > 1) {
      const alone = reading.conllu({ sentence: place, lens: "plain" });
      // Second heads that were written as arcs are now in a column, which is drawn only on request.
      const hasSecond = reading.figure({ ...options, sentence: place }, "").figure.svg.includes(" data-enhanced=");
      const rows = hasSecond ? [...new Set([...(options.rows ?? []), "enhanced" as const])] : given.rows;
      return elementHtml(alone, { ...given, rows, sentence: 0, format: "auto" });
    }
    const isFirst = place === 0 && !written.sentence;
    const shown = { ...options, sentence: isFirst ? undefined : Math.min(place, reading.length - 1) };
    return `<arc-scope${attributes(shown, text)}>${still(reading, shown)}</arc-scope>`;
  });
}
