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
  readonly player = new Player(
    (step) => this.owner.onStep(step),
    () => this.#render(),
  );
  #shown: { forest: DrawnForest; chosen: number | null; subject: unknown } | undefined;
  #zoom = 1;

  constructor(private readonly owner: Owner) {}

  /** The forest grows out of the one on show if it is another step of the same subject. */
  show(forest: DrawnForest, chosen: number | null, subject?: unknown): void {
    this.#shown = { forest, chosen, subject };
    this.#render();
  }

  readonly #setZoom = (zoom: number): void => {
    this.#zoom = zoom;
    this.#render();
  };

  #render(): void {
    const { forest, chosen, subject } = this.#shown!;
    const { figure, nodes, keys } = forest;
    const node = nodes[keys.indexOf(chosen ?? -1)];
    const toggle = (key: number | null): void => this.owner.onChoose(key === chosen ? null : key);
    const drawing = viewport({
      figure,
      label: "Multidimensional tree. The up and down arrows choose a node.",
      motion: this.player.follow(figure, subject),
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
