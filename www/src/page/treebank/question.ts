// What a query asks of an arc, and how that is said.
import type { Construction, Grouping, Query } from "../../../wasm/corpus.js";
import { CONSTRUCTIONS } from "./catalogue.js";
import type { TreebankFile } from "./file.js";
import { leftOut, type Group } from "./state.js";

/** By grouping: the field of a query that names one of its groups. */
export const GROUP_FIELDS = {
  construction: "construction",
  pattern: "pattern",
  relation: "relation",
  gap: "gap",
  type: "arcType",
} as const satisfies Record<Grouping, keyof Query>;

/** The groups that a query's arcs are in. */
export const groupsOf = (query: Query): Group[] =>
  (Object.keys(GROUP_FIELDS) as Grouping[]).flatMap((by): Group[] => {
    const name = query[GROUP_FIELDS[by]];
    return name === undefined ? [] : [[by, name]];
  });

/** The list of the arcs that are in all of these groups. */
export const arcsIn = (groups: Group[]): Query => ({
  ...Object.fromEntries(groups.map(([by, name]) => [GROUP_FIELDS[by], name])),
  list: "arcs",
});

/** A query that does not say lists arcs, unless it asks something of sentences or the file has no arc to list. */
export function listOf(query: Query, file?: TreebankFile): NonNullable<Query["list"]> {
  if (query.list) return query.list;
  const asked = Object.keys(query).filter((name) => name !== "order");
  const hasArcs = file?.measured?.summary.arcRate.share !== 0;
  return hasArcs && asked.length === groupsOf(query).length ? "arcs" : "sentences";
}

/** The groups that are left out of a query's arcs. One that it asks for by name is not. */
export const leftOutOf = (query: Query): Group[] => leftOut().filter(([by, name]) => query[GROUP_FIELDS[by]] !== name);

/** A query as the worker needs it, with nothing left to default. */
export function complete(query: Query, file?: TreebankFile): Query {
  const list = listOf(query, file);
  const isOfArcs = list === "arcs" || groupsOf(query).length > 0;
  const order = query.order ?? (list === "arcs" ? "text" : "tangled");
  return { ...query, list, order, without: isOfArcs ? leftOutOf(query) : [] };
}

export const groupTitle = ([by, name]: Group): string =>
  (by === "construction" && CONSTRUCTIONS[name as Construction]?.title) || name;

/** The same, where its grouping is not in sight. */
export function groupPhrase(group: Group): string {
  const [by, name] = group;
  return by === "gap" ? `across “${name}”` : by === "type" ? `type ${name}` : groupTitle(group);
}

/** Such as "extraposition, acl; without punctuation". Empty for all non-projective arcs. */
export function described(groups: Group[], without: Group[]): string {
  const rest = without.length > 0 ? `without ${without.map(groupPhrase).join(", ")}` : "";
  return [groups.map(groupPhrase).join(", "), rest].filter(Boolean).join("; ");
}
