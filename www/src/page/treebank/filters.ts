// The controls that narrow and order the list.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Class, Measure, Query } from "../../../wasm/corpus.js";
import { grouped } from "../../api/tables.js";
import { button, choice, labelledDropDown, valueOf } from "../controls.js";
import { menu } from "../menu.js";
import { CLASS_NAMES, CLASSES, MEASURES } from "./catalogue.js";
import { complete, GROUP_FIELDS, groupPhrase, groupsOf } from "./question.js";
import { chosenFile, ORDERS, query as asked, setQuery } from "./state.js";

const whole = (): Query => complete(asked(), chosenFile());

/** The kind of list stays what it is. */
const narrow = (change: Query): void => setQuery({ ...asked(), list: whole().list, ...change });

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

function classValue(query: Query): string {
  const kind = (["inside", "outside", "sound"] as const).find((name) => query[name] !== undefined);
  return kind ? `${kind} ${query[kind]}` : "";
}

const NO_MEASURE = { measure: undefined, least: undefined, most: undefined };

export const listChoice = (): TemplateResult =>
  choice("List", { arcs: "Arcs", sentences: "Sentences" }, whole().list, (list) => narrow({ list }));

function filterMenu(query: Query): TemplateResult {
  const bound = (name: "least" | "most", label: string): unknown => {
    const set = ({ target }: Event): void => narrow({ [name]: (target as HTMLInputElement).valueAsNumber });
    return html`<label
      >${label} <input type="number" min="0" .value=${String(query[name] ?? "")} @input=${set}
    /></label>`;
  };
  const measures = [["", "Any"], ...Object.entries(MEASURES)] as [Measure | "", string][];
  return menu("Filter", [
    labelledDropDown("Class", CLASS_OPTIONS, classValue(query), chooseClass),
    labelledDropDown("Measure", measures, query.measure ?? "", (name) =>
      narrow({ ...NO_MEASURE, measure: name || undefined }),
    ),
    query.measure ? [bound("least", "From"), bound("most", "To")] : nothing,
    labelledDropDown("Order", ORDERS, whole().order, (order) => narrow({ order })),
  ]);
}

function measureTitle({ measure, least, most }: Query): string {
  const values = most === undefined ? `${least ?? 0}+` : least === most ? most : `${least ?? 0}–${most}`;
  return `${MEASURES[measure!]} ${values}`;
}

/** Each condition in force, with the change that lifts it. */
function conditions(query: Query): [title: string, lifted: Query][] {
  const found: ReturnType<typeof conditions> = groupsOf(query).map((group) => [
    groupPhrase(group),
    { [GROUP_FIELDS[group[0]]]: undefined },
  ]);
  const title = classValue(query) && CLASS_OPTIONS.find(([value]) => value === classValue(query))![1];
  if (title) found.push([title, { sound: undefined, inside: undefined, outside: undefined }]);
  if (query.measure) found.push([measureTitle(query), NO_MEASURE]);
  for (const [name, text] of Object.entries(CONDITIONS)) if (name in query) found.push([text, { [name]: undefined }]);
  const range = `Sentences ${grouped((query.start ?? 0) + 1)}–${grouped(query.end ?? 0)}`;
  if (query.end !== undefined) found.push([range, { start: undefined, end: undefined }]);
  return found;
}

export function filters(): TemplateResult {
  const query = asked();
  const search = (event: Event): void => narrow({ search: valueOf(event) || undefined });
  const chip = ([title, lifted]: [string, Query]): unknown => button(html`<bdi>${title}</bdi> ✕`, () => narrow(lifted));
  return html`<div class="filters row" role="search" aria-label="Filters">
    <input
      type="search"
      dir="auto"
      aria-label="Word, citation or id"
      placeholder="Word, citation or id"
      .value=${live(query.search ?? "")}
      @input=${search}
    />
    ${filterMenu(query)} ${conditions(query).map(chip)}
  </div>`;
}
