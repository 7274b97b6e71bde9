// The menu in which the user says which column is which, and how the heads are numbered.
import { html, nothing } from "lit";
import type { Reading } from "../../../wasm/core.js";
import { remembered } from "../../runtime/caching.js";
import { AFRESH } from "../../view/fields.js";
import { button, dropDown } from "../controls.js";
import { overrule, overruled, type Subject } from "../editor/overruling.js";
import { menu, menuGroup } from "../menu.js";
import { update, work } from "../work/store.js";

const NOT_READ = "_";

const choicesOf = remembered((reading: Reading) => reading.tableChoices());

const show = (text: string): void => update({ text, ...AFRESH });
const say = (subject: Subject, value: string | undefined): void => show(overrule(work().text, subject, value));
const detectAgain = (): void => show(overrule(overrule(work().text, "columns", undefined), "numbering", undefined));

/** Nothing unless the text begins with a table. */
export function columnsMenu(reading: Reading): unknown {
  const { columns, fields, numberings } = choicesOf(reading);
  if (columns.length === 0) return nothing;
  const numbering = overruled(work().text, "numbering");
  const isOverruled = (numbering ?? overruled(work().text, "columns")) !== undefined;

  // A field has one column, so the column that had it gives it up.
  const assign = (column: number, field: string): void => {
    const names = columns.map(([name], index) => (index === column ? field : name === field ? NOT_READ : name));
    say("columns", names.join(" "));
  };
  const columnChoice = ([name, sample]: [string, string], column: number): unknown =>
    html`<label class="column-choice"
      ><bdi class="clipped">${sample || `Column ${column + 1}`}</bdi>
      ${dropDown(`Column ${column + 1}`, fields, name, (field) => assign(column, field))}</label
    >`;
  const numberingChoice = dropDown(
    "Numbering",
    [["auto", "Detect the numbering"], ...numberings],
    numbering ?? "auto",
    (name) => say("numbering", name === "auto" ? undefined : name),
  );
  return menu("Columns", [
    menuGroup("How the heads are numbered", html`<label class="numbering-choice">${numberingChoice}</label>`),
    menuGroup("What each column holds", columns.map(columnChoice)),
    isOverruled ? button("Detect both again", detectAgain) : nothing,
  ]);
}
