import { parseArgs } from "node:util";
import * as arcscope from "../www/dist/arcscope-commands.js";
import { FILE_HELP, READING_HELP, readInput } from "./read-input.js";
import { keepInputs, kindOf, OUTPUT, OUTPUT_HELP, writeOutput } from "./write-output.js";

export const usage = `arcscope draw FILE [options]
  Draws one sentence. ${FILE_HELP}
  ${OUTPUT_HELP}
  --to KIND           svg, animation, tikz or html (default: by the output's name, or svg)
  --sentence N        counted from 0, among the sound sentences; partial trees count too if
                      none is sound, or with --quiet
  --lens NAME         plain, types, gaps, pencils, pages, projectivize (by moving words), detect,
                      transitions or lifting
  --system NAME       for transitions: arcStandard, arcEager, swapEager, swapLazy or twoPlanar
  --scheme NAME       for lifting: head, path or head+path
  --step N            counted from 0
  --selection WHAT    a word's id, or a class or measure for its witness
  --rows A,B          lemma, upos, xpos, feats, gloss, enhanced, translation
  --shape NAME        arcs, levels or upright
  --width PX          fit the figure to this width (default: the whole sentence)
  --fold, --no-fold   whether words may be folded to fit it (default: under every lens but plain)
  --opened ID,ID      words that stay unfolded
  --families ORDERS   for projectivize, such as "3:4,2,3 7:7,5,6"
  --quiet             only words, arcs, labels, glosses and the translation
  --emphasize-words ID,ID  --emphasize-arcs ID,ID   an arc goes by its dependent
  --caption TEXT      in place of ours
  --span FIRST-LAST   only these words
  --numbers, --no-numbers, --levels, --no-levels    these rows (default: unless quiet)
  --direction NAME    auto, ltr or rtl
  --theme NAME        light or dark
  ${READING_HELP}
  --no-caption  --no-root-arc  --no-punctuation`;

const WRITERS = {
  svg: arcscope.draw,
  animation: arcscope.drawAnimation,
  tikz: arcscope.drawTikz,
  html: (input, options) => `${arcscope.toHtml(input, options)}\n`,
};
const KIND_BY_EXTENSION = { ".tex": "tikz", ".tikz": "tikz", ".html": "html", ".htm": "html" };
const TEXTS = ["to", "sentence", "width", "theme", "format", "encoding"];
const VIEW = Object.entries(arcscope.VIEW_FIELDS).map(([name, field]) => ({
  name,
  flag: arcscope.hyphenated(name),
  ...field,
}));

const VIEW_FLAGS = Object.fromEntries(
  VIEW.flatMap(({ flag, isSwitch }) =>
    (isSwitch ? [flag, `no-${flag}`] : [flag]).map((name) => [name, { type: isSwitch ? "boolean" : "string" }]),
  ),
);

/** What is not a value of its field is left as it was typed, for the core to refuse. */
function viewOf(values) {
  const valueOf = ({ flag, isSwitch, parse }) => {
    if (isSwitch) return values[`no-${flag}`] ? false : values[flag];
    const value = values[flag] && parse(values[flag]);
    return Number.isNaN(value) ? values[flag] : value;
  };
  return Object.fromEntries(VIEW.map((field) => [field.name, valueOf(field)]));
}

/** Digits as a number. Anything else is left for the core to accept or refuse. */
const numeric = (text) => (/^\d+$/.test(text) ? Number(text) : text);

export async function draw(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...OUTPUT,
      ...Object.fromEntries(TEXTS.map((name) => [name, { type: "string" }])),
      ...VIEW_FLAGS,
      "no-caption": { type: "boolean" },
    },
  });
  if (positionals.length !== 1) throw new Error(`draw takes one file\n\n${usage}`);
  const kind = values.to ?? KIND_BY_EXTENSION[kindOf(values.output)] ?? "svg";
  if (!Object.hasOwn(WRITERS, kind))
    throw new Error(`--to must be one of ${Object.keys(WRITERS).join(", ")}, not "${kind}"`);
  if (/^\.(png|pdf|jpe?g)$/.test(kindOf(values.output)))
    throw new Error("draw writes SVG, TikZ or HTML, and no other kind of picture");

  await keepInputs(values.output, positionals, "a picture");

  const input = await readInput(positionals[0], values);
  const drawing = WRITERS[kind](input.bytes, {
    ...values,
    ...viewOf(values),
    sentence: numeric(values.sentence),
    width: numeric(values.width),
    ...(values["no-caption"] && { caption: false }),
  });
  if (kind === "tikz" && values.shape === "levels")
    console.error("arcscope: TikZ has no top-down shape, so the tree is drawn with arcs");
  await writeOutput(values.output, drawing);
}
