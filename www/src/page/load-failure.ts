// What stands in the place of a part of the page that did not come.
import { html, type TemplateResult } from "lit";
import { reason } from "../runtime/errors.js";
import { retryButtons } from "./controls.js";

export const loadFailure = (part: string, error: unknown, retry: () => unknown): TemplateResult =>
  html`<div class="load-failure stack" role="alert">
    <p><b>${part} could not be loaded.</b> <span class="note">${reason(error)}</span></p>
    <p>If the connection is back, try again. If arcscope has been updated meanwhile, reload: your work is kept.</p>
    <p class="row">${retryButtons(retry)}</p>
  </div>`;
