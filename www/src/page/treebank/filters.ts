// The controls that narrow and order the list of sentences.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Class, Query, Summary } from "../../../wasm/corpus.js";
import { grouped } from "../../api/tables.js";
import { button, dropDown, valueOf } from "../controls.js";
import { CLASS_NAMES, CLASSES, MEASURES } from "./catalogue.js";
import { ARC_TYPES, ORDERS, query as asked, setQuery } from "./state.js";

const narrow = (change: Query): void => setQuery({ ...asked(), ...change });

const CLASS_OPTIONS: [string, string][] = [
  ["", "All sentences"],
  ["sound true", "Trees"],
  ["sound false", "Broken"],
  ...CLASSES.map((name): [string, string] => [`inside ${name}`, CLASS_NAMES[name]]),
  ...CLASSES.map((name): [string, string] => [
    `outside ${name}`,
    `Not ${CLASS_NAMES[name].replace(/^[A-Z]/, (first) => first.toLowerCase())}`,
  ]),
];

/** What only a number of the table asks for. */
const CONDITIONS = {
  misattached: "Misattached punctuation",
  onlyMisattached: "Projective without punctuation",
  crossingWithoutRoot: "Crossings, root arcs aside",
} satisfies Partial<Record<keyof Query, string>>;

function chooseClass(value: string): void {
  const [kind, name] = value.split(" ");
  const only = (wanted: string): Class | undefined => (kind === wanted ? (name as Class) : undefined);
  narrow({ sound: kind === "sound" ? name === "true" : undefined, inside: only("inside"), outside: only("outside") });
}

export function orderChoice(): TemplateResult {
  return dropDown("Order", ORDERS, asked().order, (order) => narrow({ order }));
}

export function filters({ relations }: Summary): TemplateResult {
  const { order, ...query } = asked();
  const kind = (["inside", "outside", "sound"] as const).find((name) => query[name] !== undefined);
  const labels = new Set(relations.filter(({ nonProjective }) => nonProjective > 0).map(({ relation }) => relation));
  if (query.relation) labels.add(query.relation);
  const optional = (
    name: keyof typeof query,
    label: string,
    none: string,
    options: [string, string][],
    also = {},
  ): unknown =>
    dropDown(label, [["", none], ...options], String(query[name] ?? ""), (chosen) =>
      narrow({ [name]: chosen || undefined, ...also }),
    );
  const types = ARC_TYPES.map((name): [string, string] => [name, `Arc type: ${name}`]);
  const relationTitles = [...labels].map((name): [string, string] => [name, `Non-projective ${name}`]);
  const bound = (name: "least" | "most", label: string): unknown => {
    const set = ({ target }: Event): void => narrow({ [name]: (target as HTMLInputElement).valueAsNumber });
    return html`<input
      type="number"
      min="0"
      aria-label=${label}
      placeholder=${label}
      .value=${String(query[name] ?? "")}
      @input=${set}
    />`;
  };
  const search = (event: Event): void => narrow({ search: valueOf(event) || undefined });
  const clearRange = (): void => narrow({ start: undefined, end: undefined });
  const range = `${grouped((query.start ?? 0) + 1)}–${grouped(query.end ?? 0)}`;
  return html`<div class="filters row" role="search" aria-label="Filters">
    ${dropDown("Class", CLASS_OPTIONS, kind ? `${kind} ${query[kind]}` : "", chooseClass)}
    ${optional("arcType", "Arc type", "Any arc type", types)}
    ${optional("relation", "Non-projective relation", "Any relation", relationTitles)}
    ${optional("measure", "Measure", "Any measure", Object.entries(MEASURES), { least: undefined, most: undefined })}
    ${query.measure ? html`${bound("least", "from")} ${bound("most", "to")}` : nothing}
    <input
      type="search"
      dir="auto"
      aria-label="Word or id"
      placeholder="Word or id"
      .value=${live(query.search ?? "")}
      @input=${search}
    />
    ${Object.entries(CONDITIONS).map(([name, title]) => (name in query ? button(`${title} ✕`, () => narrow({ [name]: undefined })) : nothing))}
    ${query.end === undefined ? nothing : button(`Sentences ${range} ✕`, clearRange)}
    ${Object.keys(query).length > 0 ? button("Clear", () => setQuery({ order })) : nothing}
  </div>`;
}
