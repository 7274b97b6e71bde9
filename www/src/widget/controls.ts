// Which controls and sentences an element shows. It is apart from the toolbar, so that `toHtml` can ask without Lit.

const DEFAULT_CONTROLS = ["lenses", "sentences", "player"];
const QUIET_CONTROLS = ["explain", "sentences"];
/** A quiet block with more sentences than this shows one at a time. */
const MOST_STACKED = 6;

interface Shown {
  controls?: string[] | undefined;
  quiet?: boolean | undefined;
  editable?: boolean | undefined;
  sentence?: number | undefined;
}

export function hasControl({ controls, quiet }: Shown, name: string): boolean {
  const chosen = controls?.length ? controls : quiet ? QUIET_CONTROLS : DEFAULT_CONTROLS;
  return chosen.includes(name) || chosen.includes("all");
}

/** Whether the figure is only to be read: a word cannot be chosen in it. */
export const isPicture = (shown: Shown): boolean =>
  !!shown.quiet && !shown.editable && !hasControl(shown, "lenses") && !hasControl(shown, "player");

/** Whether so many sentences stand one under another. */
export const isStacked = (shown: Shown, sentences: number): boolean =>
  isPicture(shown) && typeof shown.sentence !== "number" && sentences <= MOST_STACKED;
