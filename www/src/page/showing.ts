// Giving an `<arc-scope>` in a template a whole view.
import { Directive, directive, type ElementPart } from "lit/directive.js";
import { viewIn, type View } from "../view/fields.js";

class Showing extends Directive {
  #given: Record<string, unknown> = {};

  render(_view: Partial<View>, _isKept?: boolean): void {}

  override update({ element }: ElementPart, [holder, isKept = true]: Parameters<this["render"]>): void {
    const view = viewIn(holder);
    const isDue = ([name, value]: [string, unknown]): boolean => isKept || value !== this.#given[name];
    Object.assign(element, Object.fromEntries(Object.entries(view).filter(isDue)));
    this.#given = view;
  }
}

/** If the caller does not keep the view, what the reader has changed stays until the caller changes the same field. */
export const showing = directive(Showing);
