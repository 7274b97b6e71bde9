// A listed sentence as a row of CSV or JSON.
import type { Class, Listed } from "../../../wasm/corpus.js";
import { rounded, type Cell } from "../../api/tables.js";

/** Sentences count from 1 here. A broken one has a problem, and no measures. */
export function sentenceRow(listed: Listed, allClasses: Class[]): Record<string, Cell> {
  const {
    index,
    id,
    citation,
    line,
    forms,
    marked,
    problem,
    classes,
    nonProjectiveArcs,
    crossingsWithoutRoot,
    ...measures
  } = listed;
  const membership = Object.fromEntries(allClasses.map((name) => [name, classes.includes(name)]));
  const facts = {
    words: forms.length,
    ...membership,
    nonProjectiveArcs: marked.length,
    ...nonProjectiveArcs,
    ...measures,
    omega: rounded(measures.omega),
  };
  const known = problem ? Object.fromEntries(Object.keys(facts).map((name) => [name, null])) : facts;
  return {
    sentence: index + 1,
    id,
    citation,
    line,
    ...known,
    problem: problem && `line ${problem.line}: ${problem.message}`,
    text: forms.join(" "),
    crossingsWithoutRoot: problem ? null : crossingsWithoutRoot,
  };
}
