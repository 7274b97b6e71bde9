// The "Best tree" section: four views of the decoders.
import { html, render } from "lit";
import { corpus } from "../../runtime/modules/corpus.js";
import { choice } from "../controls.js";
import { current } from "../current.js";
import { FileReports } from "../file-reports.js";
import { onAdvance } from "../presentation.js";
import { goToSentence } from "../sentence/stepper.js";
import { subscribe, work } from "../work/store.js";
import { DerivationView } from "./derivation.js";
import { MatrixView } from "./matrix.js";
import { NearestView } from "./nearest.js";
import { change, state, VIEWS } from "./state.js";
import { RECOVERY } from "./treebank.js";

export async function mount(host: HTMLElement): Promise<void> {
  await corpus.load();
  const [nearest, matrix, treebank] = [new NearestView(show), new MatrixView(show), new FileReports(RECOVERY, show)];
  const derivation = new DerivationView(nearest, matrix, show);
  const views = { nearest, matrix, derivation, treebank };

  function show(): void {
    const { view } = state();
    if (work().section !== "decode") return;
    render(html`${choice("View", VIEWS, view, (name) => change({ view: name }))} ${views[view].render()}`, host);
  }

  subscribe((now) => {
    if (now.section !== "decode" || state().view !== "derivation") derivation.explorer.player.pause();
    show();
  });
  onAdvance(host, (by) => {
    if (state().view === "derivation") derivation.explorer.advance(by);
    else if (state().view === "nearest") goToSentence(current().sentence + by);
  });
  show();
}
