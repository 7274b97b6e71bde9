// The switches that change what is drawn and what is counted.
import { html, type TemplateResult } from "lit";
import type { Row } from "../../../wasm/core.js";
import { AFRESH } from "../../view/fields.js";
import { DIRECTIONS, LENSES, ROWS, SHAPES } from "../../view/names.js";
import type { ArcScopeElement } from "../../widget/public.js";
import { button, checkbox, choice, labelledDropDown, toggle } from "../controls.js";
import { menu, menuGroup } from "../menu.js";
import { update, work } from "../work/store.js";

const ZOOM_STEP = 1.25;
const LEAST_ZOOM = 0.05;
const MOST_ZOOM = 6;

/** The two options that every measure depends on. */
export function countingSwitches(): TemplateResult {
  return html`${checkbox("Count the root arc", work().rootArc, (rootArc) => update({ rootArc }))}
  ${checkbox("Keep punctuation", work().punctuation, (punctuation) => update({ punctuation, ...AFRESH }))}`;
}

function zoomBy(factor: number): void {
  const scope = document.querySelector<ArcScopeElement>(".stage arc-scope")!;
  scope.zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, (scope.zoom || 1) * factor));
}

export function viewMenu(): TemplateResult {
  const { rows, direction, shape, lens } = work();
  const allRows = Object.keys(ROWS) as Row[];
  const rowBox = (row: Row): TemplateResult =>
    checkbox(ROWS[row], rows.includes(row), (shown) =>
      update({ rows: allRows.filter((other) => (other === row ? shown : rows.includes(other))) }),
    );
  const detect = (): void => update({ lens: lens === "detect" ? "types" : "detect", step: 0, selection: null });
  const zoom = [button("Zoom out", () => zoomBy(1 / ZOOM_STEP)), button("Zoom in", () => zoomBy(ZOOM_STEP))];
  return menu("View", [
    menuGroup(
      "Shape",
      choice("Shape", SHAPES, shape, (chosen) => update({ shape: chosen }), "sideways"),
    ),
    html`<div class="row sideways" data-stays>${zoom}</div>`,
    menuGroup("Show", allRows.map(rowBox)),
    menuGroup("Measure", countingSwitches()),
    labelledDropDown("Direction", DIRECTIONS, direction, (chosen) => update({ direction: chosen })),
    menuGroup("How non-projective arcs are found", toggle(LENSES.detect, lens === "detect", detect)),
  ]);
}
