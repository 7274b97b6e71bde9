// The page's buttons, switches and drop-downs.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { attempt } from "./output.js";

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The titles of the options, by name. */
export type Titles<Name extends string> = Record<Name, string> | [Name, string][];

const listed = <Name extends string>(titles: Titles<Name>): [Name, string][] =>
  Array.isArray(titles) ? titles : (Object.entries(titles) as [Name, string][]);

/** The user is told if its action fails. */
export const button = (label: unknown, act: () => unknown, isEnabled = true): TemplateResult =>
  html`<button ?disabled=${!isEnabled} @click=${attempt(act)}>${label}</button>`;

/** For a part of arcscope that did not load. A reload is needed once the site has been updated. */
export const retryButtons = (retry: () => unknown): TemplateResult =>
  html`${button("Try again", retry)} ${button("Reload", () => location.reload())}`;

export const toggle = (label: unknown, isPressed: boolean, press: () => void): TemplateResult =>
  html`<button aria-pressed=${isPressed} @click=${press}>${label}</button>`;

/** `null` is neither on nor off, until it is clicked. */
export function checkbox(label: string, checked: boolean | null, set: (checked: boolean) => void): TemplateResult {
  const flip = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="check line"
    ><input
      type="checkbox"
      .checked=${live(checked === true)}
      .indeterminate=${live(checked === null)}
      @change=${flip}
    />${label}</label
  >`;
}

/** A row of buttons, of which one is pressed. Pressing that one again does nothing. */
export function choice<Name extends string>(
  label: string,
  titles: Titles<Name>,
  chosen: string | undefined,
  choose: (name: Name) => void,
  className = "tabs",
): TemplateResult {
  const buttons = listed(titles).map(([name, title]) =>
    toggle(title, name === chosen, () => name === chosen || choose(name)),
  );
  return html`<div class="row ${className}" role="group" aria-label=${label}>${buttons}</div>`;
}

export function dropDown<Name extends string>(
  label: string,
  titles: Titles<Name>,
  chosen: string | undefined,
  choose: (name: Name) => void,
): TemplateResult {
  const option = ([name, title]: [Name, string]): TemplateResult =>
    html`<option value=${name} .selected=${live(name === chosen)}>${title}</option>`;
  return html`<select aria-label=${label} @change=${(event: Event) => choose(valueOf(event) as Name)}>
    ${listed(titles).map(option)}
  </select>`;
}

export const labelledDropDown: typeof dropDown = (label, ...rest) =>
  html`<label>${label} ${dropDown(label, ...rest)}</label>`;

/** A place among `count`, which is shown from 1 and given from 0. */
export function placeField(label: string, place: number, count: number, goTo: (place: number) => void): TemplateResult {
  const jump = (event: Event): void => goTo(Math.max(1, Math.min(Math.round(Number(valueOf(event))), count)) - 1);
  const shown = live(String(place + 1));
  return html`<input type="number" aria-label=${label} min="1" max=${count} .value=${shown} @change=${jump} />`;
}
