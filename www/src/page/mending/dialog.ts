// The changes that "Mend all" would make, each drawn, so that any can be turned down.
import { html, nothing, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Diagnostic, ListedChange, Setting } from "../../../wasm/corpus.js";
import { counted, grouped } from "../../api/tables.js";
import { turning } from "../../figure/icons.js";
import { Channel } from "../../runtime/channel.js";
import { reason } from "../../runtime/errors.js";
import { corpus } from "../../runtime/modules/corpus.js";
import { button, placeField } from "../controls.js";
import { Fitted } from "../fitted.js";
import type { OpenFile } from "../open-files/file.js";
import { problem } from "../panel.js";
import { work } from "../work/store.js";
import "./mending.css";
import type { methods } from "./mending.worker.js";
import { fileTarget, textTarget, type Target } from "./target.js";

type Found = ReturnType<typeof methods.open>;
type Listing = ReturnType<typeof methods.list>;

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
/** Pixels. The list and the buttons stay in view under the drawing. */
const FIGURE_HEIGHT = 380;

function leftOver({ left, diagnostics }: Found): unknown {
  if (left === 0) return nothing;
  const item = ({ line, message, hint }: Diagnostic): unknown =>
    html`<li><b>Line ${grouped(line)}:</b> ${message}. <span class="note">${hint}</span></li>`;
  const more = left - diagnostics.length;
  return html`<details class="foot" ?open=${left <= 3}>
    <summary>${counted(left, "fault")} cannot be mended here</summary>
    <ul class="bare">
      ${diagnostics.map(item)}
      ${more > 0 ? html`<li class="note">And ${grouped(more)} more, which arcscope mend lists.</li>` : nothing}
    </ul>
  </details>`;
}

class Review {
  readonly #dialog = document.createElement("dialog");
  readonly #channel = new Channel<typeof methods>([new URL("./arcscope-mending.worker.js", import.meta.url), corpus]);
  readonly #fitted = new Fitted(() => this.#draw());
  readonly #refused = new Set<number>();
  #found: Found | undefined;
  #listing: Listing | undefined;
  /** What the worker was last asked to list. */
  #asked = "";
  #place = 0;
  #isBusy = false;
  #failure = "";

  constructor(private readonly target: Target) {}

  open(): void {
    const dialog = this.#dialog;
    dialog.className = "mending";
    dialog.setAttribute("aria-labelledby", "mending-title");
    dialog.addEventListener("close", () => {
      this.#channel.close();
      render(nothing, dialog);
      dialog.remove();
    });
    // The page behind must not take these as its own.
    for (const type of ["keydown", "paste"]) dialog.addEventListener(type, (event) => event.stopPropagation());
    document.body.append(dialog);
    void this.#run(async () => {
      this.#found = await this.#channel.call("open", await this.target.content(), this.target.format);
    });
    dialog.showModal();
  }

  async #run(task: () => Promise<unknown>): Promise<void> {
    this.#isBusy = true;
    this.#draw();
    await task().catch((error: unknown) => (this.#failure = reason(error).replace(/\.$/, "")));
    this.#isBusy = false;
    this.#draw();
  }

  readonly #mend = (): Promise<void> =>
    this.#run(async () => {
      const accepted = await this.#channel.call("accept", [...this.#refused]);
      if (accepted.count === 0) throw new Error("these changes make a cycle without those that you turned down");
      await this.target.mend(accepted);
      this.#dialog.close();
    });

  readonly #goTo = (place: number): void => {
    this.#place = Math.max(0, Math.min(place, this.#found!.count - 1));
    this.#draw();
  };

  async #list(setting: Setting): Promise<void> {
    const asked = JSON.stringify([this.#place, setting]);
    if (asked === this.#asked) return;
    this.#asked = asked;
    try {
      const listing = await this.#channel.call("list", this.#place, setting);
      if (asked !== this.#asked) return;
      this.#listing = listing;
    } catch (error) {
      this.#failure = reason(error);
    }
    const focused = document.activeElement?.closest(".changes li") && document.activeElement.localName;
    this.#draw();
    if (focused) this.#dialog.querySelector<HTMLElement>(`.changes .chosen ${focused}`)?.focus();
  }

  #entry({ line, sentenceId, mark, from, to }: ListedChange, index: number): TemplateResult {
    const isChosen = index === this.#listing!.place;
    const flip = (): void => {
      if (!this.#refused.delete(index)) this.#refused.add(index);
      this.#failure = "";
      this.#goTo(index);
    };
    return html`<li class="line ${isChosen ? "chosen" : ""}">
      <input
        type="checkbox"
        aria-label="Make change ${index + 1}"
        .checked=${live(!this.#refused.has(index))}
        ?disabled=${this.#isBusy}
        @change=${flip}
      />
      <button class="line" aria-current=${isChosen} title=${sentenceId ?? nothing} @click=${() => this.#goTo(index)}>
        <span class="clipped">
          <b><bdi>${mark}</bdi></b> from ${from === null ? "the root" : html`“<bdi>${from}</bdi>”`} to
          “<bdi>${to}</bdi>”
        </span>
        <span class="note">line ${grouped(line)}</span>
      </button>
    </li>`;
  }

  #changes(count: number): unknown {
    const fit = this.#fitted.setting(this.#place);
    void this.#list({ ...fit, height: FIGURE_HEIGHT, direction: work().direction });
    if (!this.#listing) return nothing;
    const { first, page, figure } = this.#listing;
    const step = (event: KeyboardEvent): void => {
      if (!STEPS[event.key]) return;
      event.preventDefault();
      this.#goTo(this.#place + STEPS[event.key]!);
    };
    const place = html`${placeField("Change", this.#place, count, this.#goTo)} of ${grouped(count)}`;
    return html`${figure ? this.#fitted.render(figure, { label: "The mark’s old arc and its new one" }) : nothing}
      <div class="listing foot">
        <div class="row">
          <p class="note">Untick a change to turn it down.</p>
          ${count > 1 ? html`<div class="stepper line">${turning("change", this.#place, count, this.#goTo, place)}</div>` : nothing}
        </div>
        <ul class="changes bare" aria-label="Changes" @keydown=${step}>
          ${page.map((change, offset) => this.#entry(change, first + offset))}
        </ul>
      </div>`;
  }

  #draw(): void {
    if (!this.#dialog.isConnected) return;
    const count = this.#found?.count ?? 0;
    const refused = this.#refused.size;
    const activity = this.#found ? "Mending…" : "Looking for misattached marks…";
    const tally = refused > 0 ? `${grouped(refused)} turned down` : count > 0 ? "" : "No mark can be mended.";
    render(
      html`<h2 id="mending-title" class="clipped">Mend the punctuation of <bdi>${this.target.name}</bdi></h2>
        <div class="body">
          ${count > 0 ? this.#changes(count) : nothing} ${this.#found ? leftOver(this.#found) : nothing}
        </div>
        ${this.#failure ? problem(this.#failure) : nothing}
        <div class="decision foot row">
          <span class="note" role="status">${this.#isBusy ? activity : this.#found ? tally : ""}</span>
          ${button("Cancel", () => this.#dialog.close())}
          ${count > 0 ? button(`Mend ${counted(count - refused, "mark")}`, this.#mend, count > refused && !this.#isBusy) : nothing}
        </div>`,
      this.#dialog,
    );
  }
}

/** Of an open file, or else of the main view's text. */
export function review(file?: OpenFile): void {
  if (!document.querySelector("dialog.mending")) new Review(file ? fileTarget(file) : textTarget()).open();
}
