// A forest with its player, caption and legend. The section and the lesson both show one.
import { html, nothing, render } from "lit";
import type { DrawnForest } from "../../../wasm/multidim.js";
import { walkingKeys } from "../../figure/keys.js";
import { Player } from "../../figure/player.js";
import { idAt } from "../../figure/pointing.js";
import { explanation, viewport, zoomButtons } from "../../figure/view.js";
import { heightTable } from "./heights.js";
import "./figure.css";

export interface Owner {
  onStep(step: number): void;
  onChoose(node: number | null): void;
}

export class ForestView {
  readonly element = Object.assign(document.createElement("div"), { className: "figure fill md-figure" });
  readonly player = new Player({
    position: () => this.#forest?.figure ?? { step: 0, steps: 1 },
    goTo: (step) => this.owner.onStep(step),
    refresh: () => this.#render(),
  });
  #forest: DrawnForest | undefined;
  #chosen: number | null = null;
  #moves = false;
  #zoom = 1;

  constructor(private readonly owner: Owner) {}

  /** With `moves`, the forest is another step of the one on show, and grows out of it. */
  show(forest: DrawnForest, chosen: number | null, moves: boolean): void {
    const isNew = forest !== this.#forest;
    this.#forest = forest;
    this.#chosen = chosen;
    this.#moves = moves;
    if (isNew && !moves) this.player.pause();
    this.#render();
  }

  readonly #setZoom = (zoom: number): void => {
    this.#zoom = zoom;
    this.#render();
  };

  #render(): void {
    if (!this.#forest) return;
    const { figure, nodes, keys } = this.#forest;
    const chosen = this.#chosen;
    const node = nodes[keys.indexOf(chosen ?? -1)];
    const toggle = (key: number | null): void => this.owner.onChoose(key === chosen ? null : key);
    const drawing = viewport({
      figure,
      label: "Multidimensional tree. The up and down arrows choose a node.",
      motion: this.#moves ? this.player.motion : 0,
      zoom: this.#zoom,
      chosen: node ? [`n${chosen}`] : [],
      keys: walkingKeys(figure, this.player, keys, chosen, (key) => this.owner.onChoose(key)),
      onClick: (event) => toggle(idAt(event, "n")),
    });
    render(
      html`<div class="md-scene">
          ${drawing}
          <div class="md-heights" aria-live="polite">${node ? heightTable(node, nodes) : nothing}</div>
        </div>
        <div class="bar">
          ${figure.steps > 1 ? this.player.render() : nothing}
          <span class="note md-hint">${nodes.length > 0 && !node ? "Choose a node for its heights." : nothing}</span>
          <span class="line">${zoomButtons(this.#zoom, this.#setZoom)}</span>
        </div>
        ${explanation(figure)}`,
      this.element,
    );
  }
}
