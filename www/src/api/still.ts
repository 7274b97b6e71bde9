// A figure as HTML that needs neither a script nor a style sheet, laid out as the widget will lay it out.
// It is made of spans with inline styles, which a paragraph, Markdown and a Vue template all let through.
import type { DrawnTree, Figure, Options, Reading, ViewOptions } from "../../wasm/core.js";
import { core } from "../runtime/modules/core.js";
import { hasControl, isPicture, isStacked } from "../widget/controls.js";
import { describe } from "../widget/describe.js";
import { HEIGHT, LEAST_SCALE, PADDING } from "../widget/room.js";
import { escape, inert } from "./escape.js";

export interface StillOptions extends ViewOptions {
  /** Default: the page's colour scheme. */
  theme?: "light" | "dark" | "auto";
  /** The element's `controls`. */
  controls?: string[];
  editable?: boolean;
  fit?: "auto" | "none";
  /** Whether the text is a fenced block, which is quiet unless its comment asks for a lens or for controls. */
  fenced?: boolean;
}

const FONT = "system-ui, sans-serif";
const SCHEMES = { light: "light", dark: "dark", auto: "light dark" };
/** The widths inside the widget's padding at which its height is worked out: closer where phones are. */
const WIDTHS = [1400, 1200, 1050, 920, 820, 740, 680, 620, 560, 500, 440, 390, 360, 340, 320, 300, 270];
/** How large a quiet figure is on most pages, and on any: see quiet.sheet.css. */
const QUIET_SCALE = 16 / 18;
const QUIET_UNIT = "max(1em/18,.85px)";
/** In pixels, for running text: a line, an average letter, and its button. */
const [LINE, LETTER, BUTTON] = [20.3, 8, 105];

const span = (style: string, content = "", attributes = ""): string =>
  `<span${attributes} style="${style}">${content}</span>`;

type Theme = StillOptions["theme"];

const colourIn = (theme: Theme, light: string, dark: string): string =>
  theme === "light" ? light : theme === "dark" ? dark : `light-dark(${light},${dark})`;

/** The colours of text and paper. Without light-dark() they are the page's own. */
const tones = (theme: Theme, blendsIn: boolean): string =>
  core
    .tones()
    .filter(([name]) => ["ink", "soft", "paper"].includes(name))
    .map(([name, light, dark]) => {
      const blended = name === "paper" ? "none" : "currentColor";
      return `--_${name}:var(--arcscope-${name},${blendsIn ? blended : colourIn(theme, light, dark)})`;
    })
    .join(";");

/**
 * The drawing in the tones of the page's theme. Its colours stay as attributes, for where styles or light-dark() are
 * refused. A declaration with a var() is never refused, so the host's own tone comes in through the paint.
 */
function themed(svg: string, theme: Theme): string {
  const colours = new Map(core.tones().map(([name, light, dark]) => [name, colourIn(theme, light, dark)]));
  const restyle = (tag: string): string => {
    const tone = /class="(\w+)" color=/.exec(tag)?.[1];
    const colour = tone === "ink" || tone === "soft" ? `var(--_${tone})` : colours.get(tone!);
    const paints = ["fill", "stroke"].filter((paint) => tag.includes(` ${paint}="currentColor"`));
    const style = [
      ...(tone ? [`color:${colour};--_own:var(--arcscope-${tone})`] : []),
      ...paints.map((paint) => `${paint}:var(--_own,currentColor)`),
    ];
    const bare = tag.replace(/ class="\w+"(?= color=)/, "");
    return style.length > 0 ? bare.replace(/^<\w+/, `$& style="${style.join(";")}"`) : bare;
  };
  return svg.replace(/<\w[^>]*>/g, restyle).replace(/>([^<]+)/g, (_, text: string) => `>${inert(text)}`);
}

/** A length that is `below` while the still is narrower than `width`, and otherwise 0. */
const under = (width: number, below: string): string => `clamp(0px,(${width}px - 100cqw)*999,${below})`;

/** The height that the widget gives to a figure and its running text. */
function heightIn(room: number, { width, height, running }: Figure, quiet: boolean | undefined): number {
  const scale = Math.max(LEAST_SCALE, Math.min(quiet ? QUIET_SCALE : 1, room / width, HEIGHT / height));
  const letters = running.reduce((sum, { form }) => sum + form.length + 1, 0);
  const lines = Math.min(6.2, Math.max(1.4, Math.ceil((letters * LETTER) / Math.max(room - BUTTON, 1))));
  return Math.ceil(height * scale + (letters > 0 ? lines * LINE + 7 : 0));
}

/** The live height in CSS, since only the browser knows the width. Between two widths it is the greater. */
function liveHeight(heightAt: (width: number) => number): string {
  const heights = WIDTHS.map(heightAt).map((height, index, all) => Math.max(height, all[index - 1] ?? 0));
  const steps = heights.slice(1).map((height, index) => {
    const change = height - heights[index]!;
    return change ? ` ${change > 0 ? "+" : "-"} ${under(WIDTHS[index]!, `${Math.abs(change)}px`)}` : "";
  });
  return `calc(${heights[0]}px${steps.join("")})`;
}

function frame(tree: DrawnTree, height: string, { quiet, theme }: StillOptions): string {
  const { figure } = tree;
  const least = `${figure.width}px*var(--arcscope-min-scale,${LEAST_SCALE})`;
  const most = `${figure.width}*${quiet ? QUIET_UNIT : "1px"}*var(--arcscope-max-scale,1)`;
  const size = `max-width:none;width:clamp(${least},100%,${most});height:auto`;
  const style = `flex:none;margin:auto${quiet ? " 0" : ""};${size};direction:ltr`;
  const svg = themed(figure.svg, theme).replace("<svg", `<svg style="${style}"`);
  const direction = figure.rightToLeft ? "rtl" : "ltr";
  // One that fits a phone does not scroll, and a quiet one then has no use for the focus.
  const focus = quiet && figure.width * LEAST_SCALE <= WIDTHS.at(-1)! ? "" : ' tabindex="0"';
  const label = ` role="img"${focus} aria-label="${escape(describe(tree, quiet))}"`;
  return span(`display:flex;overflow:auto;min-height:${height};direction:${direction}`, svg, label);
}

function legend({ legend: keys }: Figure, theme: Theme): string {
  const key = ({ svg, label }: Figure["legend"][number]): string =>
    span(
      "display:flex;align-items:center;gap:.35em",
      themed(svg, theme).replace("<svg", '<svg style="width:2.1em;height:auto;flex:none"') + escape(label),
    );
  return span("display:flex;flex-wrap:wrap;gap:.1em 1.1em;color:var(--_soft)", keys.map(key).join(""));
}

/** Room for a row of controls, which would do nothing yet. */
const bar = (wrapsUnder: number): string => span(`height:calc(2em + ${under(wrapsUnder, "2.1em")})`);

/** One sentence: its figure, and what stands under it. */
function example(reading: Reading, options: Options & StillOptions): { tree: DrawnTree; parts: string[] } {
  const { theme, editable, width, fit, quiet } = options;
  const view = { ...options, punctuation: editable || options.punctuation, editing: editable, height: HEIGHT };
  const treeAt = (room: number | undefined): DrawnTree => reading.figure({ ...view, width: room }, FONT);
  const widest = width && fit !== "none" ? Math.max(1, width - (quiet && !theme ? 0 : 2 * PADDING)) : undefined;
  const tree = treeAt(widest);
  const { figure } = tree;
  const heightAt = (width: number): number => {
    const room = Math.min(width, widest ?? width);
    return heightIn(room, treeAt(room).figure, quiet);
  };
  const line = (style: string, text: string): string =>
    text && span(`overflow-wrap:anywhere${quiet ? ";margin-inline:.65em" : ""}${style}`, escape(text));
  const parts = [
    frame(tree, fit === "none" ? "0" : liveHeight(heightAt), options),
    line(";font-style:italic", figure.translation),
    editable ? bar(600) : "",
    figure.steps > 1 && hasControl(options, "player") ? bar(0) : "",
    line(quiet ? ";font-size:.875em" : "", figure.caption),
    isPicture(options) && figure.legend.length === 0 ? "" : legend(figure, theme),
  ];
  return { tree, parts };
}

/** Without a `sentence`, it shows the first, or all those of a short quiet block. */
export function still(reading: Reading, options: Options & StillOptions): string {
  const { theme, editable, quiet } = options;
  const stacks = isStacked(options, reading.length);
  const sentences = stacks ? [...Array(reading.length).keys()] : [options.sentence ?? 0];
  const examples = sentences.map((sentence) => example(reading, { ...options, sentence }));

  const has = (name: string): boolean => hasControl(options, name);
  const hasLenses = has("lenses") && (examples[0]!.tree.sound || editable);
  const hasTools = has("shape") || has("zoom") || (has("sentences") && reading.length > sentences.length);
  const toolbar = hasLenses || hasTools ? bar(hasLenses && hasTools ? 520 : 0) : "";
  const blendsIn = !!quiet && !theme;
  const font = quiet
    ? "font-family:var(--arcscope-font);font-size:var(--arcscope-font-size);line-height:1.45"
    : `font:var(--arcscope-font-size,14px)/1.45 var(--arcscope-font,${FONT})`;
  const style = [
    `all:initial;${tones(theme, blendsIn)};color-scheme:${theme ? SCHEMES[theme] : "inherit"}`,
    `visibility:inherit;direction:ltr;container-type:inline-size;display:flex;flex-direction:column`,
    `gap:${quiet ? ".2em" : ".5em"};padding:${blendsIn ? 0 : `.7em ${PADDING}px`};border-radius:.7em`,
    font,
    "color:var(--_ink);background:var(--_paper)",
  ];
  // A parent that shrinks to fit takes its width from this, since a container has none of its own.
  const wanted = Math.max(...examples.map(({ tree }) => tree.figure.width)) + (blendsIn ? 2 : 2 + 2 * PADDING);
  const spacer = span(`display:grid;grid-template-columns:minmax(0,${wanted}px)`);
  const content = span(style.join(";"), toolbar + examples.flatMap(({ parts }) => parts).join(""));
  return span("display:block;margin-block:1em", spacer + content, " data-still");
}
