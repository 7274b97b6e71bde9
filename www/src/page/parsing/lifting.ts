// The "Lifting" section: the round trip on the main view's sentence, and what it restores of a treebank.
import { html } from "lit";
import { corpus } from "../../runtime/modules/corpus.js";
import { chosenFormat, current } from "../current.js";
import { choice } from "../decode/parts.js";
import { attempt, download } from "../output.js";
import { field, isIndex, isKeyOf } from "../work/checks.js";
import { sectionState } from "../work/section-state.js";
import { work } from "../work/store.js";
import { ENCODINGS, Restorations } from "./restorations.js";
import { lensFigure, mountStage, onNewSentence, sentenceFoot } from "./stage.js";

const { state, change } = sectionState("lifting", {
  encoding: field(isKeyOf(ENCODINGS), "head+path"),
  step: field(isIndex, 0),
});

const downloadLifted = attempt(async () => {
  await corpus.load();
  const lifted = corpus.convertText(true, work().text, { encoding: state().encoding, format: chosenFormat() });
  download(
    `lifted.${current().reading.format === "CoNLL-U" ? "conllu" : "txt"}`,
    new Blob([lifted], { type: "text/plain" }),
  );
});

export function mount(host: HTMLElement): void {
  const restorations = new Restorations(() => show());
  const show = mountStage(
    host,
    "lifting",
    () =>
      html`<section class="panel parsing-stage" aria-label="Lifting">
          <div class="panel-head">
            ${choice("Encoding", ENCODINGS, state().encoding, (encoding) => change({ encoding }))}
            <p class="note">This projectivizes by lifting arcs. The Projectivize lens moves words instead.</p>
            <button @click=${downloadLifted}>Download lifted text</button>
          </div>
          ${lensFigure({ lens: "lifting", ...state() })} ${sentenceFoot()}
        </section>
        ${restorations.render()}`,
  );
  onNewSentence("lifting", () => change({ step: 0 }));
  show();
}
