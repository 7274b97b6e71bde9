// The frames that sections put their content in.
import { html, nothing, type TemplateResult } from "lit";

export const note = (content: unknown): TemplateResult => html`<span class="note">${content}</span>`;

export const panelHead = (title: unknown, ...tools: unknown[]): TemplateResult =>
  html`<div class="panel-head row">
    <h2>${title}</h2>
    ${tools}
  </div>`;

export function panel(
  className: string,
  title: string,
  tools: unknown,
  body: unknown,
  isBusy?: boolean,
): TemplateResult {
  return html`<section class="panel ${className}" aria-label=${title} aria-busy=${isBusy ?? nothing}>
    ${panelHead(title, tools)} ${body}
  </section>`;
}

/** The message is made a sentence, unless it is one already. */
export function problem(message: string): TemplateResult {
  const stop = /[.?!]$/.test(message) ? "" : ".";
  return html`<p class="failure problem" role="alert">${message.charAt(0).toUpperCase()}${message.slice(1)}${stop}</p>`;
}

export const list = (className: string, items: unknown[], label?: string): TemplateResult =>
  html`<ul class=${className} aria-label=${label ?? nothing}>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;

/** A row's first cell is its heading. */
export function table(heads: unknown[], rows: unknown[][], className = "", label?: string): TemplateResult {
  const row = ([title, ...cells]: unknown[]): TemplateResult =>
    html`<tr>
      <th scope="row">${title}</th>
      ${cells.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<table class=${className} aria-label=${label ?? nothing}>
    <thead>
      <tr>
        ${heads.map((head) => (head ? html`<th scope="col">${head}</th>` : html`<td></td>`))}
      </tr>
    </thead>
    <tbody>
      ${rows.map(row)}
    </tbody>
  </table>`;
}
