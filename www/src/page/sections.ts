// The parts of the page. All but the first load when they are first opened.
import { render } from "lit";
import { LESSON_PATH } from "./lessons/path.js";
import { loadFailure } from "./load-failure.js";
import { subscribe, work } from "./work/store.js";

/** What the page asks of a section once it is there. */
export interface Mounted {
  /** Called while it is open: at first, and at each change of the work. */
  show?(): void;
  /** What a clicker's two buttons do. */
  advance(by: 1 | -1): unknown;
  /** Called while another section is open. */
  pause?(): void;
}

export interface Section {
  title: string;
  /** The label of a link to it under the verdicts, if it has something to say of the current sentence. */
  offer?: string;
  /** What following that link adds to the section's state. */
  onOffer?: Record<string, unknown>;
  /** Whether, in this state, it shows the main view's text. Only then does a link to it carry that text. */
  showsText?(state: Record<string, unknown>): boolean;
  /** What its state adds to its address, and the other way round. */
  path?: { of(state: Record<string, unknown>): unknown[]; to(parts: string[]): Record<string, unknown> };
  /** `mount` is called once. `refresh` shows the section again if it is open. */
  load?(): Promise<{ mount(host: HTMLElement, refresh: () => void): Mounted | Promise<Mounted> }>;
}

export const SECTIONS: Record<string, Section> = {
  sentence: { title: "Sentence", showsText: () => true },
  lessons: {
    title: "Lessons",
    showsText: ({ page, source }) => page === "exercises" && source === "own",
    path: LESSON_PATH,
    load: () => import("./lessons/index.js"),
  },
  treebank: {
    title: "Treebank",
    offer: "Counts for the whole text",
    onOffer: { source: "text", file: "", chosen: 0, query: {}, passages: [] },
    showsText: ({ source }) => source === "text",
    load: () => import("./treebank/index.js"),
  },
  transitions: {
    title: "Transitions",
    offer: "Parse it with transitions",
    onOffer: { step: 0 },
    showsText: () => true,
    load: () => import("./parsing/transitions.js"),
  },
  lifting: {
    title: "Lifting",
    offer: "Projectivize by lifting arcs",
    onOffer: { step: 0 },
    showsText: () => true,
    load: () => import("./parsing/lifting.js"),
  },
  compare: { title: "Beside gold", load: () => import("./parsing/compare.js") },
  decode: {
    title: "Best tree",
    offer: "Nearest projective and 1-Endpoint-Crossing trees",
    showsText: ({ view, source }) => view !== "matrix" && !(view === "derivation" && source === "matrix"),
    load: () => import("./decode/index.js"),
  },
  grammar: { title: "Free word order", load: () => import("./grammar/index.js") },
  multidim: {
    title: "Dimensions",
    offer: "As a 3-dimensional tree",
    onOffer: { fromSentence: true },
    load: () => import("./multidim/index.js"),
  },
};

/** The tabs at the top, by title. One with several sections opens at the first, and lists them all under itself. */
export const TABS: Record<string, string[]> = {
  Sentence: ["sentence"],
  Lessons: ["lessons"],
  Treebank: ["treebank"],
  Parsers: ["transitions", "lifting", "compare", "decode"],
  Grammar: ["grammar", "multidim"],
};

export const sectionOrMain = (name: string): string => (Object.hasOwn(SECTIONS, name) ? name : "sentence");

export const mounted = new Map<string, Mounted>();

async function mountSection(name: string, host: HTMLElement): Promise<void> {
  const { mount } = await SECTIONS[name]!.load!();
  const refresh = (): unknown => work().section === name && mounted.get(name)?.show?.();
  const section = await mount(host, refresh);
  mounted.set(name, section);
  subscribe((now) => (now.section === name ? refresh() : section.pause?.()));
  refresh();
}

/** By section: how far down it the reader was on leaving it. */
const tops = new Map<string, number>();
let shown: string | undefined;
/** Whether the section was come to by Back or Forward. */
let isReturn = false;

/** Following a link to a fragment fires `popstate` too, so it is told apart by its click. */
export function followReturns(): void {
  let isLink = false;
  history.scrollRestoration = "manual";
  addEventListener(
    "click",
    (event) => {
      isLink = event
        .composedPath()
        .some((node) => node instanceof HTMLAnchorElement && node.hash !== "" && node.hash !== location.hash);
      isReturn = false;
      // A section that failed to load is tried again when its link is followed again.
      if (shown && !isLink && (event.target as Element).closest?.("a[aria-current]")) showSection(shown);
    },
    { capture: true },
  );
  addEventListener("popstate", () => {
    isReturn = !isLink;
    isLink = false;
  });
}

/** Shows one section, and hides the rest. It opens at its top, but for the course and for a return to it. */
export function showSection(asked: string): void {
  const name = sectionOrMain(asked);
  if (shown) tops.set(shown, scrollY);
  const main = document.querySelector("main")!;
  const id = `section-${name}`;
  document.querySelector(`#${id}.failed`)?.remove();
  if (!document.getElementById(id)) {
    const host = main.appendChild(Object.assign(document.createElement("div"), { id, className: "section panels" }));
    mountSection(name, host).catch((error: unknown) => {
      host.classList.add("failed");
      render(
        loadFailure("This section", error, () => showSection(name)),
        host,
      );
    });
  }
  for (const host of main.children) host.toggleAttribute("hidden", host.id !== id);
  scrollTo(0, isReturn || name === "lessons" ? (tops.get(name) ?? 0) : 0);
  shown = name;
  isReturn = false;
}
