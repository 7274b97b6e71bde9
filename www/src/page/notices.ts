// Messages about the page as a whole, in one place at the bottom of the screen.
import { html, nothing, render } from "lit";

interface Action {
  label: string;
  act: () => void;
}

const BRIEF = 2500;
let standing: { message: string; action?: Action } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const show = (content: unknown): void => {
  clearTimeout(timer);
  standing = undefined;
  render(content, document.getElementById("notices")!);
};

export const dismiss = (): void => show(nothing);

/** A message that stays until it is dismissed or replaced, or the reader follows a link. */
export function notify(message: string, action?: Action): void {
  const choose = (): void => {
    dismiss();
    action?.act();
  };
  show(
    html`<div class="notice row">
      <p>${message}</p>
      ${action ? html`<button @click=${choose}>${action.label}</button>` : nothing}
      <button @click=${dismiss}>Dismiss</button>
    </div>`,
  );
  standing = { message, action };
}

/** A message after the one that stands, which it does not replace. */
export function notifyToo(message: string, action?: Action): void {
  const isSaid = standing?.message.includes(message);
  if (!isSaid) notify([standing?.message, message].filter(Boolean).join(" "), action ?? standing?.action);
}

/** A confirmation that goes by itself. */
export function confirmBriefly(message: string): void {
  show(html`<div class="notice row"><p>${message}</p></div>`);
  timer = setTimeout(dismiss, BRIEF);
}
