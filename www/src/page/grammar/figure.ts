// A DR-tree that can be pointed at and contracted, with its player, caption and legend.
import { html, nothing, render } from "lit";
import type { DrTree, DrView } from "../../../wasm/grammar.js";
import type { Keys } from "../../figure/keys.js";
import { Player } from "../../figure/player.js";
import { idAt } from "../../figure/pointing.js";
import { explanation, viewport } from "../../figure/view.js";
import "./figure.css";

const ARROWS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];

export interface Showing {
  tree: DrTree;
  view: DrView;
  /** False for a tree that breaks a bound, which is shown but not contracted. */
  contracts: boolean;
  /** More controls, beside the player. */
  controls?: unknown;
}

export interface Owner {
  /** The reader chose a step or a node. The owner shows the figure again. */
  change(view: Partial<Pick<DrView, "step" | "node">>): void;
  /** The line of the rule that made the node on show. */
  light?(line: number | null): void;
}

export class DrTreeView {
  readonly player = new Player(
    (step) => this.owner.change({ step, node: null }),
    () => this.#render(),
  );
  #showing: Showing | undefined;
  #hovered: number | null = null;

  constructor(
    private readonly host: HTMLElement,
    private readonly owner: Owner,
  ) {
    host.classList.add("figure", "fill", "dr-figure");
  }

  /** The view as it is drawn. */
  get view(): DrView {
    const { view, contracts } = this.#showing!;
    return contracts ? view : { ...view, step: 0 };
  }

  show(showing: Showing): void {
    if (showing.tree !== this.#showing?.tree || showing.view.step !== this.#showing.view.step) this.#hovered = null;
    this.#showing = showing;
    if (!showing.contracts) this.player.pause();
    this.#render();
  }

  #hover(node: number | null): void {
    if (node === this.#hovered || this.host.querySelector("[data-moving]")) return;
    this.#hovered = node;
    this.#render(true);
  }

  #choose(node: number | null): void {
    this.#hovered = null;
    this.owner.change({ node });
  }

  #render(isPassive = false): void {
    const { tree, view, contracts, controls } = this.#showing!;
    const [figure, focus] = tree.figure({ ...this.view, node: this.#hovered ?? view.node });
    const motion = this.player.follow(contracts ? figure : undefined, tree);
    const keys: Keys = { " ": () => this.player.toggle(), Escape: () => this.#choose(null) };
    focus.neighbours.forEach((node, way) => (keys[ARROWS[way]!] = () => node !== null && this.#choose(node)));
    const drawing = viewport({
      figure,
      label: "DR-tree. The arrow keys choose a node.",
      motion,
      keys,
      isPassive,
      onClick: (event) => this.#choose(idAt(event, "nw")),
      onHover: (event) => event.pointerType === "mouse" && this.#hover(idAt(event, "nw")),
    });
    const player = contracts ? html`<span class="note">Contract</span>${this.player.render()}` : nothing;
    render(
      html`${drawing}
        <div class="bar">${player} ${controls}</div>
        ${explanation(figure, this.#hovered === null)}`,
      this.host,
    );
    this.owner.light?.(focus.line);
  }
}

export function measures({ ng, dng }: DrTree): unknown {
  if (ng === undefined) return nothing;
  return html`<span class="measures">
    <span title="The most gaps of any node in the DR-tree">Ng <b>${ng}</b></span>
    <span title="The most gaps of any word in the dependency tree">dNg <b>${dng}</b></span>
  </span>`;
}
