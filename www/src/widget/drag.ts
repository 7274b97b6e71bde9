// Editing with the pointer: from a form, a drag draws an arc; from a word's number, a drag moves the word.
import type { Edit } from "../../wasm/core.js";
import { idAt } from "../figure/pointing.js";

/** Pixels before a press counts as a drag, and milliseconds before a finger's does. */
const SLACK = 6;
const HOLD = 350;
/** Pixels that a drag must go straight out from its word to make that the root, at any scale. */
const TO_ROOT = 36;
/** In the drawing's units, from the words: where arcs stand. */
const FOOT = { across: 24, upright: 6 };

/** A drawing's points by how far they are along the sentence, and how far from the words towards the arcs. */
class Axes {
  constructor(
    private readonly isUpright: boolean,
    /** The x at which the words' table begins, and the way in which the arcs lie from it. */
    private readonly edge: number,
    private readonly way: number,
  ) {}

  of({ x, y }: { x: number; y: number }): [along: number, up: number] {
    return this.isUpright ? [y, (x - this.edge) * this.way] : [x, -y];
  }

  point(along: number, up: number): string {
    return this.isUpright ? `${this.edge + up * this.way} ${along}` : `${along} ${-up}`;
  }
}

export interface Grip {
  isUpright: boolean;
  /** Whether a drag moves the word, or draws an arc. By default that depends on where it begins. */
  moves?: boolean;
}

/** Follows a press on a word, and reports any edit that it ends in. A finger must rest first: a swipe scrolls. */
export function drag(down: PointerEvent, { isUpright, moves: onlyMoves }: Grip, finish: (edit: Edit) => void): void {
  const canvas = down.currentTarget as HTMLElement;
  const word = idAt(down, "w");
  const svg = canvas.querySelector("svg");
  if (word === null || !svg || down.button !== 0) return;
  const shiftOf = (element: SVGGElement): DOMPoint =>
    new DOMPoint().matrixTransform(element.transform.baseVal[0]!.matrix);
  const elements = [...svg.querySelectorAll<SVGGElement>('[data-key^="w"]:not([display])')];
  const axes = new Axes(isUpright, shiftOf(elements[0]!).x, canvas.closest("[dir=rtl]") ? 1 : -1);
  const locate = (event: PointerEvent): [number, number] =>
    axes.of(new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse()));
  const columns = elements.map((element) => ({
    element,
    id: Number(element.dataset.key?.slice(1)),
    at: axes.of(shiftOf(element))[0],
  }));
  const source = columns.find(({ id }) => id === word)!;
  const form = source.element.querySelector<SVGTextElement>("[data-word]")!;
  const isOnNumber = isUpright ? -locate(down)[1] < Math.abs(form.x.baseVal[0]!.value) - 4 : locate(down)[1] < -10;
  const moves = onlyMoves ?? isOnNumber;
  const foot = isUpright ? FOOT.upright : FOOT.across;
  const thread = document.createElementNS("http://www.w3.org/2000/svg", "path");
  thread.setAttribute("class", "thread");

  let edit: Edit | undefined;
  const isTouch = down.pointerType === "touch";
  let isHeld = false;
  const holding = setTimeout(() => {
    isHeld = true;
    source.element.classList.add("lit");
  }, HOLD);
  const listening = new AbortController();
  const end = (event: PointerEvent): void => {
    clearTimeout(holding);
    listening.abort();
    thread.remove();
    source.element.setAttribute("transform", `translate(${axes.point(source.at, 0)})`);
    if (edit && event.type === "pointerup") finish(edit);
  };
  const follow = (event: PointerEvent): void => {
    if (!thread.isConnected) {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < SLACK) return;
      // By the events' own clock, since a busy page may hear of a swipe late.
      if (isTouch && event.timeStamp - down.timeStamp < HOLD) return end(event);
      // Capturing also keeps the release from counting as a click on a word.
      canvas.setPointerCapture(event.pointerId);
      svg.append(thread);
    }
    const [along, up] = locate(event);
    const distance = ({ at }: { at: number }): number => Math.abs(at - along);
    const target = columns.reduce((best, column) => (distance(column) < distance(best) ? column : best));
    for (const column of columns) column.element.classList.toggle("lit", column === target);
    if (moves) {
      const { width, height } = target.element.getBBox();
      const edge = target.at + Math.sign(target.at - source.at) * ((isUpright ? height : width) / 2 + 2);
      source.element.setAttribute("transform", `translate(${axes.point(along, 14)})`);
      thread.setAttribute("d", `M${axes.point(edge, foot)}L${axes.point(edge, isUpright ? -width : -30)}`);
      edit = target === source ? undefined : { move: { word, to: target.id } };
    } else {
      const rise = (up - locate(down)[1]) * (svg.getScreenCTM()?.a ?? 1);
      const toRoot = target === source && up > foot && rise > TO_ROOT;
      const bend = axes.point((source.at + along) / 2, Math.max(up, foot) + 60);
      const rest = toRoot ? `L${axes.point(source.at, up)}` : `Q${bend} ${axes.point(along, up)}`;
      thread.setAttribute("d", `M${axes.point(source.at, foot)}${rest}`);
      edit = target === source && !toRoot ? undefined : { head: { word: target.id, head: toRoot ? 0 : word } };
    }
  };
  const options = { signal: listening.signal };
  addEventListener("pointermove", follow, options);
  addEventListener("pointerup", end, options);
  addEventListener("pointercancel", end, options);
  canvas.addEventListener("touchmove", (event) => isHeld && event.preventDefault(), { ...options, passive: false });
}
