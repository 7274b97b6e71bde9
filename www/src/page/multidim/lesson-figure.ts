// The lesson's figure: the cross-serial sentence, projected step by step.
import { multidim } from "../../runtime/modules/multidim.js";
import { CROSS_SERIAL } from "./examples.js";
import { ForestView } from "./figure.js";

export async function mountProjection(host: HTMLElement): Promise<void> {
  await multidim.load();
  const flat = CROSS_SERIAL.flat();
  let forest = multidim.drawStep(flat, 0);
  let chosen: number | null = null;
  const figure: ForestView = new ForestView({
    onStep: (step) => figure.show((forest = multidim.drawStep(flat, step)), chosen),
    onChoose: (node) => figure.show(forest, (chosen = node)),
  });
  figure.element.classList.add("md-lesson");
  host.append(
    figure.element,
    Object.assign(document.createElement("p"), { className: "note", textContent: CROSS_SERIAL.source }),
  );
  figure.show(forest, chosen);
}
