// The first screen as HTML, made at build time from the page's own templates. It runs in Node, and is not shipped.
import { render } from "@lit-labs/ssr";
import { collectResultSync } from "@lit-labs/ssr/lib/render-result.js";
import { html, LitElement, unsafeCSS } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Figure } from "../../wasm/core.js";
import { Folds } from "../figure/folds.js";
import { paletteRules } from "../figure/palette.js";
import { explanation, viewport } from "../figure/view.js";
import { core } from "../runtime/modules/core.js";
import { viewIn } from "../view/fields.js";
import { SHEETS } from "../widget/element.js";
import type { ArcScopeElement } from "../widget/public.js";
import { toolbar } from "../widget/toolbar.js";
import { current } from "./current.js";
import { header } from "./header.js";
import { foot } from "./sentence/foot.js";
import { lead } from "./sentence/lead.js";
import { OPENING } from "./sentence/opening.js";
import { FILLED, stageReading } from "./sentence/stage-reading.js";
import { CONTROLS, tools } from "./sentence/tools.js";
import { SHARED_RULES } from "./styles/shared.js";
import { update, work } from "./work/store.js";

/** The widths of figure that are tried. */
const WIDEST = 900;
const NARROWEST = 240;

/** Without Lit's marks, and without the ids that the live menus have. */
const written = (template: unknown): string =>
  collectResultSync(render(template))
    .replace(/<!--.*?-->/g, "")
    .replace(/\s+/g, " ")
    .replace(/ (id|popovertarget)="menu-\w+"/g, "");

function drawing(figure: Figure): string {
  const sized = `class="canvas" style="--_width:${figure.width};--_height:${figure.height}"`;
  const folds = new Folds(work, () => {});
  return written([
    viewport({ figure, label: "Dependency tree" }),
    folds.render(figure),
    explanation(figure, false),
  ]).replace(/class="canvas"[^>]*>/, () => `${sized}>${figure.svg}`);
}

/** Each way in which the figure is fitted, with a rule that shows it at its widths. */
function fittings(): { rules: string; drawings: string } {
  const reading = stageReading(current().reading, OPENING);
  const ways: { least: number; most: number; drawn: string }[] = [];
  for (let width = WIDEST; width >= NARROWEST; width--) {
    const { figure } = reading.figure({ ...viewIn(work()), width }, "");
    const drawn = drawing(figure);
    if (drawn !== ways.at(-1)?.drawn) ways.push({ least: width, most: width, drawn });
    ways.at(-1)!.least = width;
  }
  const rule = ({ least, most }: (typeof ways)[number], index: number): string => {
    const range = `${least > NARROWEST ? least : 0}px <= width < ${most < WIDEST ? most + 1 : 1e6}px`;
    return `@container (${range}){.way${index}{display:contents}}`;
  };
  return {
    rules: `.root{container-type:inline-size}.way{display:none}${ways.map(rule).join("")}`,
    drawings: ways.map(({ drawn }, index) => `<div class="way way${index}">${drawn}</div>`).join(""),
  };
}

/** The widget's shadow tree. A script that comes with it gives it the classes that depend on the window. */
function widget(palette: string): string {
  const { rules, drawings } = fittings();
  const scope = { lens: work().lens, controls: CONTROLS, querySelector: () => true } as unknown as ArcScopeElement;
  class FirstScope extends LitElement {
    static override styles = [palette, ...SHEETS, rules].map(unsafeCSS);

    override render(): unknown {
      return html`<div class="root figure fitted" part="root">
        ${toolbar(scope, 1, true, () => {})} ${unsafeHTML(drawings)}
      </div>`;
    }
  }
  customElements.define("first-scope", FirstScope);
  const fill = `{
    const scope = document.currentScript.previousElementSibling;
    const fills = scope.toggleAttribute("fill", matchMedia("${FILLED}").matches);
    scope.shadowRoot?.querySelector(".root").classList.toggle("fill", fills);
  }`;
  return `${written(html`<first-scope>${tools(false, false)}</first-scope>`)}<script>${fill}</script>`;
}

export async function firstPicture(): Promise<{ style: string; header: string; picture: string }> {
  await core.load();
  update({ text: OPENING });
  const palette = paletteRules(core.tones());
  const stage = `<section class="stage panel stack">${written(lead())}${widget(palette)}${written(foot())}</section>`;
  return {
    style: `<style>${palette}${SHARED_RULES}</style>`,
    header: written(header()),
    picture: `<div id="first-picture" class="section panels" inert>${stage}</div>`,
  };
}
