// The switches that change what is drawn and what is counted.
import { html, type TemplateResult } from "lit";
import type { Row } from "../../../wasm/core.js";
import { checkbox, labelledDropDown } from "../controls.js";
import { menu, menuGroup } from "../menu.js";
import { afresh, update, work } from "../work/store.js";
import { ROW_NAMES } from "../work/work.js";

const DIRECTIONS = { auto: "By script", ltr: "Left to right", rtl: "Right to left" };

/** The two options that every measure depends on. */
export function countingSwitches(): TemplateResult {
  return html`${checkbox("Count the root arc", work().rootArc, (rootArc) => update({ rootArc }))}
  ${checkbox("Keep punctuation", work().punctuation, (punctuation) => update({ punctuation, ...afresh() }))}`;
}

export function viewMenu(): TemplateResult {
  const { rows, direction } = work();
  const allRows = Object.keys(ROW_NAMES) as Row[];
  const rowBox = (row: Row): TemplateResult =>
    checkbox(ROW_NAMES[row], rows.includes(row), (shown) =>
      update({ rows: allRows.filter((other) => (other === row ? shown : rows.includes(other))) }),
    );
  return menu("View", [
    menuGroup("Show", allRows.map(rowBox)),
    menuGroup("Measure", countingSwitches()),
    labelledDropDown("Direction", DIRECTIONS, direction, (chosen) => update({ direction: chosen })),
  ]);
}
