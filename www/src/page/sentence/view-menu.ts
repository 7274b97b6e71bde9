// The switches that change what is drawn and what is counted.
import { html, type TemplateResult } from "lit";
import type { Row } from "../../../wasm/core.js";
import { AFRESH } from "../../view/fields.js";
import { DIRECTIONS, ROWS } from "../../view/names.js";
import { checkbox, labelledDropDown } from "../controls.js";
import { menu, menuGroup } from "../menu.js";
import { update, work } from "../work/store.js";

/** The two options that every measure depends on. */
export function countingSwitches(): TemplateResult {
  return html`${checkbox("Count the root arc", work().rootArc, (rootArc) => update({ rootArc }))}
  ${checkbox("Keep punctuation", work().punctuation, (punctuation) => update({ punctuation, ...AFRESH }))}`;
}

export function viewMenu(): TemplateResult {
  const { rows, direction } = work();
  const allRows = Object.keys(ROWS) as Row[];
  const rowBox = (row: Row): TemplateResult =>
    checkbox(ROWS[row], rows.includes(row), (shown) =>
      update({ rows: allRows.filter((other) => (other === row ? shown : rows.includes(other))) }),
    );
  return menu("View", [
    menuGroup("Show", allRows.map(rowBox)),
    menuGroup("Measure", countingSwitches()),
    labelledDropDown("Direction", DIRECTIONS, direction, (chosen) => update({ direction: chosen })),
  ]);
}
