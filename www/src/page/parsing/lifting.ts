// The "Lifting" section: the round trip on the main view's sentence, and what it restores of a treebank.
import { html } from "lit";
import { corpus } from "../../runtime/modules/corpus.js";
import { SCHEMES } from "../../view/names.js";
import { button, choice } from "../controls.js";
import { chosenFormat, current } from "../current.js";
import { FileReports } from "../file-reports.js";
import { downloadRewritten } from "../output.js";
import type { Mounted } from "../sections.js";
import { subject } from "../sentence/subject.js";
import { field, isIndex, isKeyOf } from "../../runtime/checks.js";
import { sectionState } from "../work/section-state.js";
import { work } from "../work/store.js";
import { RESTORATIONS } from "./restorations.js";
import { lensFigure, onNewSentence, staged } from "./stage.js";

const { state, change } = sectionState("lifting", {
  encoding: field(isKeyOf(SCHEMES), "head+path"),
  step: field(isIndex, 0),
});

async function downloadLifted(): Promise<void> {
  await corpus.load();
  const lifted = corpus.liftSound(work().text, { scheme: state().encoding, format: chosenFormat() });
  downloadRewritten(`lifted.${current().reading.format === "CoNLL-U" ? "conllu" : "txt"}`, lifted, "left unlifted");
}

export function mount(host: HTMLElement, refresh: () => void): Mounted {
  const restorations = new FileReports(RESTORATIONS, refresh);
  onNewSentence("lifting", () => change({ step: 0 }));
  const template = (): unknown =>
    html`<section class="panel parsing-stage" aria-label="Lifting">
        <div class="panel-head row">
          ${choice("Scheme", SCHEMES, state().encoding, (encoding) => change({ encoding }))}
          <p class="note">This projectivizes by lifting arcs. The Projectivize lens moves words instead.</p>
          ${button("Download lifted text", downloadLifted)}
        </div>
        ${lensFigure({ lens: "lifting", scheme: state().encoding, step: state().step })} ${subject("stage-foot")}
      </section>
      ${restorations.render()}`;
  return staged(host, template);
}
