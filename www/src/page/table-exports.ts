// A table taken elsewhere: as CSV, as HTML that a word processor takes, and as LaTeX.
import { html, type TemplateResult } from "lit";
import { escape } from "../api/escape.js";
import { grid, toCsv, type Table } from "../api/tables.js";
import { core } from "../runtime/modules/core.js";
import { button } from "./controls.js";
import { menu } from "./menu.js";
import { copy, copyHtml, download } from "./output.js";

/** The first row and the first column are headings. */
export function gridHtml(title: string, [heads = [], ...rows]: string[][]): string {
  const cell = (tag: string, attributes: string, text: string): string =>
    `<${tag} ${attributes}>${escape(text.trim())}</${tag}>`;
  const side = (index: number): string => `style="text-align:${index === 0 ? "left" : "right"}"`;
  const head = heads.map((text, index) => cell("th", `scope="col" ${side(index)}`, text));
  const line = (row: string[]): string =>
    `<tr>${row.map((text, index) => (index === 0 ? cell("th", `scope="row" ${side(0)}`, text) : cell("td", side(index), text))).join("")}</tr>`;
  const parts = [
    `<caption>${escape(title)}</caption>`,
    `<thead><tr>${head.join("")}</tr></thead>`,
    "<tbody>",
    ...rows.map(line),
    "</tbody>",
  ];
  return `<table>\n${parts.join("\n")}\n</table>\n`;
}

export const texText = (text: string): string =>
  core
    .escapeTex(text.trim())
    .replace(/,\{\}(?!,)/g, ",")
    .replaceAll("–", "--");

const SIGNS: Record<string, string> = { ω: "$\\omega$", "←": "$\\leftarrow$", "→": "$\\rightarrow$" };

/** It needs no package. */
function gridLatex([heads = [], ...rows]: string[][]): string {
  // Within a Greek word, ω is a letter.
  const cell = (text: string): string =>
    texText(text).replace(/(?<!\p{sc=Greek})ω(?!\p{sc=Greek})|[←→]/gu, (sign) => SIGNS[sign]!);
  // The braces keep a bracket or a star that begins a row from being read with the line break before it.
  const line = (row: string[]): string => `${row.map(cell).join(" & ").replace(/^[[*]/, "{}$&")} \\\\`;
  const lines = ["\\hline", line(heads), "\\hline", ...rows.map(line), "\\hline"];
  return `\\begin{tabular}{l${"r".repeat(heads.length - 1)}}\n${lines.join("\n")}\n\\end{tabular}\n`;
}

/** `name` is that of the file, without its extension. `forPeople` is what is copied, if that is less. */
export function tableButtons<Item>(name: string, table: Table<Item>, forPeople = table): TemplateResult {
  const isThere = table.items.length > 0;
  return html`${button("Table as CSV", () => download(`${name}.csv`, toCsv(table)), isThere)}
  ${button("Copy as HTML", () => copyHtml(gridHtml(table.title, grid(forPeople)), "Table"), isThere)}
  ${button("Copy as LaTeX", () => copy(gridLatex(grid(forPeople)), "LaTeX"), isThere)}`;
}

export const tableMenu = <Item>(name: string, table: Table<Item>): TemplateResult =>
  html`<span class="unprinted">${menu("Table", tableButtons(name, table), name)}</span>`;
