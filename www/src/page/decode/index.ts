// The "Best tree" section: four views of the decoders.
import { html, render } from "lit";
import { corpus } from "../../runtime/modules/corpus.js";
import { choice } from "../controls.js";
import { current } from "../current.js";
import { FileReports } from "../file-reports.js";
import { pressStep } from "../presentation.js";
import type { Mounted } from "../sections.js";
import { goToSentence } from "../sentence/stepper.js";
import { DerivationView } from "./derivation.js";
import { MatrixView } from "./matrix.js";
import { NearestView } from "./nearest.js";
import { change, state, VIEWS } from "./state.js";
import { RECOVERY } from "./treebank.js";

export async function mount(host: HTMLElement, refresh: () => void): Promise<Mounted> {
  await corpus.load();
  const [nearest, matrix] = [new NearestView(refresh), new MatrixView(refresh)];
  const derivation = new DerivationView(nearest, matrix, refresh);
  const views = { nearest, matrix, derivation, treebank: new FileReports(RECOVERY, refresh) };
  const pause = (): void => derivation.explorer.player.pause();

  function show(): void {
    const { view } = state();
    if (view !== "derivation") pause();
    render(html`${choice("View", VIEWS, view, (name) => change({ view: name }))} ${views[view].render()}`, host);
  }

  const advance = (by: number): unknown =>
    state().view === "nearest" ? goToSentence(current().sentence + by) : pressStep(host, by);
  return { show, advance, pause };
}
