// How the classes contain each other, and where the main view's sentence sits.
import { html, nothing, render } from "lit";
import { currentVerdicts } from "../current.js";
import { isPresenting } from "../presentation.js";
import { subscribe } from "../work/store.js";
import { lettered } from "./examples.js";
import { openButton } from "./figure.js";
import { CROSSING, describeRegion, NESTING, regionOf, REGIONS } from "./regions.js";
import "./class-map.css";

const CELLS = Object.keys(REGIONS).filter((name) => name !== "projective");

const nesting = (name: string, row: number): unknown =>
  html`<div class="class nesting" style="--row: ${row}"><span>${name}</span></div>`;

export function classMap(host: HTMLElement, signal: AbortSignal): void {
  let own = regionOf(currentVerdicts());
  let chosen = own ?? "0,0";
  const show = (name = chosen): void => {
    chosen = name;
    const region = (name: string): unknown =>
      html`<button
        data-region=${name}
        aria-pressed=${name === chosen}
        title=${describeRegion(name)}
        @click=${() => show(name)}
      >
        ${name === "projective" ? html`<b>projective</b>` : html`<span class="heads">${REGIONS[name]}</span>`}
        ${name === own ? html`<span class="here">your sentence</span>` : nothing}
      </button>`;
    const cell = (name: string): unknown => {
      const [row, column] = name.split(",").map(Number) as [number, number];
      return html`<div class="cell ${column === 0 ? "first" : ""}" style="grid-area: ${row + 1} / ${column + 1}">
        ${name === "0,0" ? region("projective") : nothing}${region(name)}
      </div>`;
    };
    const text = lettered(REGIONS[chosen]!);
    render(
      html`<div class="class-map-figure">
        <div class="class-map" role="group" aria-label="Map of the classes">
          ${NESTING.map(nesting)}
          ${CROSSING.map((name, index) => html`<div class="class crossing column-${index}"><span>${name}</span></div>`)}
          ${CELLS.map(cell)}
        </div>
        <div>
          <p aria-live="polite"><b>${describeRegion(chosen)}</b></p>
          <arc-scope .text=${text} ?fill=${isPresenting()} controls=${isPresenting() ? "none" : nothing}></arc-scope>
          ${openButton(text)}
        </div>
      </div>`,
      host,
    );
  };
  show();
  addEventListener("presentationchange", () => show(), { signal });
  subscribe((now, before) => {
    if (now.section !== "lessons" || before.section === "lessons") return;
    own = regionOf(currentVerdicts());
    show(own ?? "0,0");
  }, signal);
}
