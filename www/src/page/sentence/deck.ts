// A text of several sentences as a deck: each sentence's comments set the view that it opens in.
import { current } from "../current.js";
import { isShowingLink } from "../work/address.js";
import { subscribe, update, work } from "../work/store.js";
import { toWork, type Work } from "../work/work.js";

const SETTABLE = ["lens", "selection", "step", "shape"];

/** `lens=pages selection=3` as a change to the work. What is unusable takes its default. */
function viewOf(settings: string): Partial<Work> {
  const pairs = [...settings.matchAll(/(\w+)=(\S+)/g)].filter(([, name]) => SETTABLE.includes(name!));
  const asked = Object.fromEntries(
    pairs.map(([, name, value]) => [name!, /^\d+$/.test(value!) ? Number(value) : value]),
  );
  const checked = toWork({ ...asked, text: "" });
  const view = Object.entries(checked).filter(([name]) => name in asked);
  return view.length > 0 ? { shape: checked.shape, step: 0, selection: null, ...Object.fromEntries(view) } : {};
}

export function followDeck(): void {
  let settings = current().entry?.view;
  subscribe((now, before) => {
    if (now.text === before.text && now.sentence === before.sentence) return;
    const previous = settings;
    settings = current().entry?.view;
    // A link brings the view that it was made in, and typing leaves the view alone unless it is in these comments.
    const isNew = now.text === before.text || (settings !== previous && !isShowingLink());
    const view = viewOf(settings ?? "");
    if (isNew) queueMicrotask(() => work().text === now.text && work().sentence === now.sentence && update(view));
  });
}
