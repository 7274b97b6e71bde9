// Taking what is on screen elsewhere.
import type { TemplateResult } from "lit";
import type { Options, PaperOptions, ViewOptions } from "../../../wasm/core.js";
import { collect } from "../../api/analysis.js";
import { elementHtml } from "../../api/html.js";
import { core } from "../../runtime/modules/core.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { viewIn } from "../../view/fields.js";
import { button, checkbox, labelledDropDown } from "../controls.js";
import { chosenFormat, current } from "../current.js";
import { menu, menuGroup } from "../menu.js";
import { confirmBriefly, notify } from "../notices.js";
import { copy, download, downloadRewritten } from "../output.js";
import { work } from "../work/store.js";
import { openAuthoring } from "./authoring.js";
import { copyEmbedCode, selfContainedPage } from "./embed-code.js";
import { exportFitting, widthChoice } from "./export-width.js";

const STEPPED = ["projectivize", "detect", "transitions", "lifting"];
const SCALES = { 1: "1×", 2: "2×", 3: "3×", 4: "4×" };
/** What every browser's canvas can hold, in pixels: along a side, and in all. */
const [MOST_SIDE, MOST_AREA] = [16_384, 2 ** 27];

const settings = { scale: 2, caption: true, dark: false };

function view(): Options & ViewOptions & PaperOptions {
  const paper = { theme: settings.dark ? "dark" : "light", caption: settings.caption && work().caption } as const;
  return { ...viewIn(work()), sentence: current().sentence, ...paper };
}

function rendered(kind: "svg" | "animation" | "tikz"): string {
  const { folded, ...fitting } = exportFitting();
  // A lens without steps plays as Projectivize, which has folds of its own.
  const isSameFigure = kind !== "animation" || STEPPED.includes(work().lens);
  if (kind === "tikz" && work().shape === "levels")
    notify("tikz-dependency has no top-down shape, so the tree is saved with arcs. SVG and PNG keep the shape.");
  return current().reading.render(kind, { ...view(), ...fitting, folded: isSameFigure ? folded : undefined });
}

const shownConllu = (): string => current().reading.conllu({ ...view(), metadata: true });
const writtenConllu = (): string => current().reading.conllu({ sentence: current().sentence, lens: "plain" });

/** The sentence on show as an `<arc-scope>`. It fits itself to the page that it is put in, so it takes no width. */
const element = (): string =>
  elementHtml(writtenConllu(), {
    ...view(),
    caption: work().caption,
    sentence: 0,
    theme: settings.dark ? "dark" : undefined,
  });

async function png(): Promise<Blob> {
  const svg = new Blob([rendered("svg")], { type: "image/svg+xml" });
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const [width, height] = [image.width * settings.scale, image.height * settings.scale];
  if (Math.max(width, height) > MOST_SIDE || width * height > MOST_AREA) {
    throw new Error(
      `A PNG of ${width} × ${height} pixels is past the limit of 16,384 a side and 134 million in all. ` +
        "Choose a smaller scale, or SVG.",
    );
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, width, height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** WebKit allows a write only during the click, so the picture goes in as a promise. */
async function copyFigure(): Promise<void> {
  const picture = png();
  const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
  const [written] = await Promise.allSettled([write(), picture]);
  if (written.status === "fulfilled") return confirmBriefly("Figure copied.");
  download("tree.png", await picture);
  notify("This browser does not let the page copy a picture, so it is downloaded.");
}

/** What an author takes away. */
export const authorsCopies = (): TemplateResult[] => [
  button("Copy figure", copyFigure),
  button("Copy LaTeX", () => copy(rendered("tikz"), "LaTeX")),
  button("Copy embed code", () => copyEmbedCode(element())),
];

async function json(): Promise<string> {
  await corpus.load();
  const analysis = collect(new corpus.Analyser(current().reading.conllu(view()), { rootArc: work().rootArc }, true));
  return JSON.stringify(analysis, null, 1);
}

export function exportMenu(): TemplateResult {
  const name = (): string => (current().entry?.id ?? "tree").replace(/[^\p{L}\p{N}_-]+/gu, "-").slice(-60);
  const save = (label: string, suffix: string, make: () => BlobPart | Promise<BlobPart>): TemplateResult =>
    button(label, async () => download(name() + suffix, await make()));
  const downloads = [
    save("SVG", ".svg", () => rendered("svg")),
    save("PNG", ".png", png),
    save("Self-playing SVG", "-animation.svg", () => rendered("animation")),
    save("HTML, self-contained", ".html", () => selfContainedPage(element(), current().entry?.id)),
    save("LaTeX for tikz-dependency", ".tex", () => rendered("tikz")),
    save("CoNLL-U", ".conllu", shownConllu),
    save("JSON", ".json", json),
    button("CoNLL-U, all sentences", () =>
      downloadRewritten(`${name()}-all.conllu`, core.convert(work().text, { format: chosenFormat() }, 0), "left out"),
    ),
  ];
  const copies = [
    button("Copy as CoNLL-U, in the order shown", () => copy(shownConllu(), "CoNLL-U")),
    button("Copy embed code", () => copyEmbedCode(element())),
  ];
  const pictures = [
    checkbox("With caption and legend", settings.caption, (caption) => (settings.caption = caption)),
    checkbox("On dark paper", settings.dark, (dark) => (settings.dark = dark)),
    widthChoice(),
    labelledDropDown("PNG scale", SCALES, String(settings.scale), (scale) => (settings.scale = Number(scale))),
  ];
  return menu("Export", [
    menuGroup("Your own figure", button("Emphasize and caption…", openAuthoring)),
    menuGroup("Download", downloads),
    menuGroup("Copy", copies),
    menuGroup("Pictures", pictures),
  ]);
}
