// The passages that are kept for comparison, of all the treebanks side by side.
import { html, nothing } from "lit";
import type { Passage } from "../../../wasm/corpus.js";
import { field, grid, grouped, rounded, type Table } from "../../api/tables.js";
import type { Range } from "../open-files/file.js";
import { note, panel, table } from "../panel.js";
import { tableMenu } from "../table-exports.js";
import { asking } from "./ask.js";
import type { TreebankFile } from "./file.js";
import { files, passagesOf, setPassages } from "./state.js";

type Kept = Passage & { file: TreebankFile; range: Range };

const span = ({ start, end }: Passage): string =>
  end - start === 1 ? grouped(end) : `${grouped(start + 1)}–${grouped(end)}`;

/** A citation that names its work or its book needs no word before it. */
export const cited = (citation: string, unit: string): string =>
  /^\d/.test(citation) ? `${unit} ${citation}` : citation;

export const title = (passage: Passage): string =>
  `${span(passage)}${passage.citation ? ` (${cited(passage.citation, "lines")})` : ""}`;

function keptOf(file: TreebankFile): Kept[] {
  return passagesOf(file).flatMap((range) => {
    const passage = file.measured && file.passage(...range);
    return passage && passage.start < passage.end ? [{ ...passage, file, range }] : [];
  });
}

const passageTable = (items: Kept[]): Table<Kept> => ({
  title: "Passages",
  items,
  fields: [
    field("file", "File", ({ file }) => file.name),
    field("firstSentence", "Sentences", ({ start }) => start + 1, title),
    field("lastSentence", "Last sentence", ({ end }) => end),
    field("citation", "Lines", ({ citation }) => citation ?? null),
    field("omegaViolations", "Violations", ({ omegaViolations }) => omegaViolations),
    field("arcs", "Arcs", ({ words }) => words),
    field(
      "omega",
      "ω",
      ({ omega }) => rounded(omega),
      ({ omega }) => omega.toFixed(3),
    ),
  ],
  read: ["file", "firstSentence", "omegaViolations", "arcs", "omega"],
});

export function passagesPanel(): unknown {
  const kept = passageTable(files().flatMap(keptOf));
  if (kept.items.length === 0) return nothing;
  const [heads, ...lines] = grid(kept);
  const row = (passage: Kept, index: number): unknown[] => {
    const { file, range, start, end } = passage;
    const [name, ...cells] = lines[index]!;
    const omega = cells.pop();
    const remove = (): void =>
      setPassages(
        file,
        passagesOf(file).filter((other) => String(other) !== String(range)),
      );
    return [
      html`<bdi>${name}</bdi>`,
      ...cells,
      asking(file, { start, end }, `ω of sentences ${span(passage)}: ${omega} in ${name}`, html`<b>${omega}</b>`),
      html`<button class="close" aria-label="Remove ${span(passage)} of ${name}" @click=${remove}>✕</button>`,
    ];
  };
  const body = table([...heads!, ""], kept.items.map(row), "kept", "Passages");
  return panel("kept-passages", "Passages side by side", [note(""), tableMenu("passages", kept)], body);
}
