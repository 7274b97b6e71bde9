import type { DrawnTree, DrawnWord } from "../../wasm/core.js";

/** The tree in words, for screen readers. A quiet figure does not dwell on what its author left out. */
export function describe({ words, order }: DrawnTree, isQuiet?: boolean): string {
  const spoken = ({ form, gloss }: DrawnWord): string => (gloss ? `${form} (${gloss})` : form);
  const arcOf = ({ form, head, deprel }: DrawnWord): string => {
    const above = head === 0 ? "the root" : words[(head ?? 0) - 1]?.form;
    if (above) return ` ${form} depends on ${above}${deprel === "_" ? "" : ` as ${deprel}`}.`;
    return isQuiet ? "" : ` ${form} has no head.`;
  };
  const drawn = order.map((id) => words[id - 1]!);
  return `${drawn.map(spoken).join(" ")}.${drawn.map(arcOf).join("")}`;
}
