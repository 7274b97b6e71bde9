// An arc among its words: its two ends in bold, and its gap underlined. As a line of the list, and as a cited example.
import { html, type TemplateResult } from "lit";
import type { ListedArc } from "../../../wasm/corpus.js";
import { escape } from "../../api/escape.js";
import { texText } from "../table-exports.js";

/** In a line: the words on either side of the arc, and the most between its ends. */
const CONTEXT = 8;
const MOST_BETWEEN = 4;

const ids = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

/** The sentence's number stands in where the file gives neither a citation nor an id. */
const citationOf = ({ row, index }: ListedArc): string => row.citation ?? row.sentenceId ?? String(index + 1);

const spaceBefore = ({ joined }: ListedArc, id: number): string => (id === 1 || joined.includes(id - 1) ? "" : " ");

export function concordanceLine(arc: ListedArc): TemplateResult {
  const { row, forms, gap } = arc;
  const left = Math.min(row.word, row.head);
  const right = Math.max(row.word, row.head);
  const word = (id: number): unknown[] => [
    spaceBefore(arc, id),
    gap.includes(id) ? html`<mark>${forms[id - 1]}</mark>` : forms[id - 1],
  ];
  // Of a long stretch, the gap's top word and the next.
  const isLong = right - left - 1 > MOST_BETWEEN;
  const first = isLong ? row.gapTop! : left + 1;
  const last = isLong ? Math.min(first + 1, right - 1) : right - 1;
  const between = [first > left + 1 ? " …" : "", ids(first, last).map(word), last < right - 1 ? " …" : ""];
  const before = ids(Math.max(1, left - CONTEXT), left - 1).map(word);
  const after = ids(right + 1, Math.min(forms.length, right + CONTEXT)).map(word);
  const parts = [
    html`<span class="preceding"><span>${before}</span></span>`,
    html`<b>${word(left)}</b>`,
    html`<span class="between">${between}</span>`,
    html`<b>${word(right)}</b>`,
    html`<span class="following">${after}</span>`,
  ];
  return html`<div class="concordance">
    <span class="note citation" title=${citationOf(arc)}><bdi>${citationOf(arc)}</bdi></span>
    <p dir="auto">${parts}</p>
  </div>`;
}

interface Markup {
  text(text: string): string;
  end(text: string): string;
  gap(text: string): string;
}

function example(arc: ListedArc, markup: Markup): string {
  const word = (form: string, index: number): string => {
    const id = index + 1;
    const text = markup.text(form);
    const isEnd = id === arc.row.word || id === arc.row.head;
    return spaceBefore(arc, id) + (isEnd ? markup.end(text) : arc.gap.includes(id) ? markup.gap(text) : text);
  };
  return arc.forms.map(word).join("");
}

/** A bare line or sentence number says nothing without its work. */
function source(arc: ListedArc, work: string): string {
  const citation = citationOf(arc);
  if (!/^[\d\s.,:–-]+[a-z]?$/.test(citation)) return citation;
  return arc.row.citation ? `${work} ${citation}` : `${work}, sentence ${citation}`;
}

export function examplesHtml(arcs: ListedArc[], work: string): string {
  const markup: Markup = { text: escape, end: (text) => `<b>${text}</b>`, gap: (text) => `<u>${text}</u>` };
  const item = (arc: ListedArc): string =>
    `<li><span dir="auto">${example(arc, markup)}</span> (${escape(source(arc, work))})</li>\n`;
  return `<ol>\n${arcs.map(item).join("")}</ol>\n`;
}

/** It needs no package. The braces keep a bracket that begins a sentence from being read as the item's label. */
export function examplesLatex(arcs: ListedArc[], work: string): string {
  const markup: Markup = { text: texText, end: (text) => `\\textbf{${text}}`, gap: (text) => `\\underline{${text}}` };
  const item = (arc: ListedArc): string => `\\item{} ${example(arc, markup)} (${texText(source(arc, work))})\n`;
  return `\\begin{enumerate}\n${arcs.map(item).join("")}\\end{enumerate}\n`;
}
