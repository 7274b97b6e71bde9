// The main view: the figure, with the text and the verdicts under it.
import { html, nothing, render } from "lit";
import type { Edit, Edited } from "../../../wasm/core.js";
import { mendButton } from "../../widget/editing.js";
import type { ArcScope } from "../../widget/element.js";
import type { ArcScopeEvents as Events } from "../../widget/public.js";
import { AFRESH } from "../../view/fields.js";
import { current } from "../current.js";
import { loadFailure } from "../load-failure.js";
import { mendingOffer } from "../mending/offer.js";
import { notify } from "../notices.js";
import { followOrigin } from "../open-files/origin.js";
import { watch } from "../open-files/shelf.js";
import { hideAgain, isHidden, isPresenting } from "../presentation.js";
import type { Mounted } from "../sections.js";
import { showing } from "../showing.js";
import { subscribe, update, work } from "../work/store.js";
import { mountAuthoring } from "./authoring.js";
import { followDeck } from "./deck.js";
import { authorsCopies } from "./export-menu.js";
import { fileLine } from "./file-line.js";
import { foot } from "./foot.js";
import { bringIntoSight, uncoverChoice } from "./in-sight.js";
import { lead } from "./lead.js";
import type { SourcePanel } from "./source-panel.js";
import { FILLED, stageReading } from "./stage-reading.js";
import { stepOrTurn } from "./stepper.js";
import { CONTROLS, tools } from "./tools.js";
import { verdictPanel } from "./verdicts.js";

const WIDE = matchMedia("screen and (width >= 700px) and (height >= 500px)");
const ROOMY = matchMedia(FILLED);
const fillsStage = (): boolean => ROOMY.matches || (WIDE.matches && isPresenting());

/** `drawn` settles once the figure shows the work, and then fetches the editor, which is large. */
export function mountSentence(host: HTMLElement): Mounted & { drawn(): Promise<void> } {
  const [stage, source, verdicts] = [".stage", ".source", ".verdict-panel"].map((selector) =>
    host.querySelector<HTMLElement>(selector)!,
  );
  const scope = (): ArcScope | null => stage!.querySelector<ArcScope>("arc-scope");
  const lineOf = (word: unknown): number | null =>
    (typeof word === "number" && scope()?.tree?.words[word - 1]?.line) || null;
  let wantsEditing = false;
  const authoring = mountAuthoring(stage!, authorsCopies);

  let panel: SourcePanel | undefined;
  /** The editor starts on the saved work, so that a link's text is one undo away from it. */
  const firstText = work().text;

  async function pointAt(line: number | null): Promise<void> {
    const figure = scope();
    await figure?.updateComplete;
    const onLine = figure?.tree?.words.flatMap((word, index) => (word.line === line ? [index + 1] : [])) ?? [];
    if (figure) figure.highlight = onLine.length === 1 ? onLine[0] : null;
  }

  async function loadEditor(): Promise<void> {
    try {
      const { SourcePanel } = await import("./source-panel.js");
      source!.replaceChildren();
      panel ??= new SourcePanel(source!, firstText, pointAt);
      panel.render();
      panel.editor.reveal(current().entry?.line ?? 1, true);
    } catch (error) {
      const failure = source!.firstElementChild ?? source!.appendChild(document.createElement("div"));
      render(loadFailure("The editor", error, loadEditor), failure as HTMLElement);
    }
  }

  const lightLine = ({ detail }: Events["arcscope-hover"]): void =>
    panel?.editor.light(lineOf(detail.word ?? work().selection));

  function offerMend(): void {
    const { tree, editable } = scope() ?? {};
    const { reading, sentence } = current();
    const mend = (edit: Edit): void => update({ ...reading.edit(sentence, edit), families: {} });
    const place = stage!.querySelector<HTMLElement>(".mend");
    if (place) render(tree && !editable && work().punctuation ? mendButton(tree, mend) : nothing, place);
  }

  function renderStage(): void {
    const { reading, entry, sentence } = current();
    const state = work();
    if (!entry)
      return void render(
        html`${lead()}
          <p class="note empty">Paste a sentence below, or drop a file here.</p>`,
        stage!,
      );
    const isBroken = entry.projective === null;
    // Building a tree from a plain sentence should not end the moment that it becomes one.
    const keepEditing = ({ convertedFrom, ...edited }: Edited): void => {
      wantsEditing = true;
      if (convertedFrom) notify(`To hold the edit, the text (${convertedFrom}) became CoNLL-U. Undo brings it back.`);
      update({ ...edited, families: {} });
    };
    const toggleEditing = (): void => {
      wantsEditing = !wantsEditing;
      if (wantsEditing) update(state.punctuation ? { step: 0 } : { punctuation: true, ...AFRESH });
      renderStage();
    };
    // A lens would give the answers away, unless it shows the witness of one that has been revealed.
    const concealed = isHidden(state.selection);
    const bare = { lens: "plain" as const, selection: typeof state.selection === "string" ? null : state.selection };
    const isEditing = isBroken || (wantsEditing && state.punctuation);
    render(
      html`${lead()}<arc-scope
          ?fill=${fillsStage()}
          .controls=${CONTROLS}
          .reading=${stageReading(reading, state.text)}
          .sentence=${sentence}
          ${showing({ ...state, ...(concealed && bare) })}
          .editable=${isEditing}
          @arcscope-view=${({ detail }: Events["arcscope-view"]) => update(detail as Partial<typeof state>)}
          @arcscope-select=${({ detail }: Events["arcscope-select"]) => update(detail)}
          @arcscope-drawn=${offerMend}
          @arcscope-hover=${lightLine}
          @arcscope-edit=${({ detail }: Events["arcscope-edit"]) => keepEditing(detail)}
        >
          ${tools(isEditing, isBroken, toggleEditing)}
        </arc-scope>
        ${authoring} ${foot(fileLine(), html`<span class="mend"></span>`, mendingOffer())}`,
      stage!,
    );
  }

  function renderAll(): void {
    renderStage();
    render(verdictPanel(), verdicts!);
    panel?.render();
  }

  subscribe(async (now, before) => {
    if (now.section !== "sentence" && now.text === before.text) return;
    if (now.sentence !== before.sentence || now.text !== before.text) {
      hideAgain();
      // The word that was pointed at is gone. If the editor made this change, it points again.
      Object.assign(scope() ?? {}, { highlight: null });
    }
    const isTyping = panel?.isTyping;
    // The editor cannot be changed from within its own update.
    await Promise.resolve();
    renderAll();
    await scope()?.updateComplete;
    const line = lineOf(work().selection);
    if (now.selection !== before.selection || now.text !== before.text) panel?.editor.light(line);
    if (isTyping) return;
    if (now.selection !== before.selection && !fillsStage()) uncoverChoice(scope());
    if (line && now.selection !== before.selection) panel?.editor.reveal(line);
    else if (now.sentence !== before.sentence || now.section !== before.section)
      panel?.editor.reveal(current().entry?.line ?? 1, true);
  });
  followDeck();
  followOrigin();
  watch(() => work().section === "sentence" && queueMicrotask(renderAll));
  addEventListener("presentationchange", renderAll);
  for (const query of [WIDE, ROOMY]) query.addEventListener("change", renderStage);
  host.addEventListener("keydown", (event) => {
    const isInField = (event.composedPath()[0] as Element).matches("input, [contenteditable]");
    const key = event.key.toLowerCase();
    if (isInField || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "z" && !event.shiftKey) panel?.editor.undo();
    else panel?.editor.redo();
  });
  addEventListener(
    "paste",
    ({ target }) => {
      const isOfText = target === document.body || source!.contains(target as Node);
      // After the editor has scrolled to its cursor.
      if (isOfText && !host.hidden && !WIDE.matches)
        setTimeout(() => requestAnimationFrame(() => bringIntoSight(stage!)));
    },
    { capture: true },
  );
  async function drawn(): Promise<void> {
    renderAll();
    await scope()?.updateComplete;
    void loadEditor();
  }
  return { advance: (by) => stepOrTurn(stage!, by), drawn };
}
