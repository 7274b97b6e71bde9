// The controls above the figure.
import { html, type TemplateResult } from "lit";
import { exportMenu } from "./export-menu.js";
import { viewMenu } from "./view-menu.js";

/** The widget's own. Its others are under View. */
export const CONTROLS = ["lenses", "player", "families"];

export const tools = (isEditing: boolean, isBroken: boolean, toggleEditing?: () => void): TemplateResult =>
  html`<span slot="tools" class="tools line offstage">
    <button aria-pressed=${isEditing} ?disabled=${isBroken} @click=${toggleEditing}>Edit</button>
    ${viewMenu()} ${exportMenu()}
  </span>`;
