import { html, LitElement, nothing, unsafeCSS } from "lit";
import type { PropertyDeclarations, PropertyValues, TemplateResult } from "lit";
import type { Direction, DrawnTree, Edit, Encoding, Lens, Row, Shape, System } from "../../wasm/core.js";
import { mark } from "../figure/canvas.js";
import controlSheet from "../figure/controls.sheet.css";
import figureSheet from "../figure/figure.sheet.css";
import { Folds, type Folding } from "../figure/folds.js";
import { Gauge } from "../figure/gauge.js";
import { keepControlKeys, walkingKeys } from "../figure/keys.js";
import { palette } from "../figure/palette.js";
import { Player } from "../figure/player.js";
import { idAt } from "../figure/pointing.js";
import { explanation, viewport } from "../figure/view.js";
import { remembered } from "../runtime/caching.js";
import { reason } from "../runtime/errors.js";
import { settingsIn, type Written } from "../view/comment.js";
import { VIEW_NAMES } from "../view/fields.js";
import { PROPERTIES } from "./attributes.js";
import { hasControl, isPicture, isStacked } from "./controls.js";
import { describe } from "./describe.js";
import type { Editing } from "./editing.js";
import { currentEngine, type Reading } from "./engine.js";
import type { Families } from "./families.js";
import { Handover } from "./handover.js";
import handoverSheet from "./handover.sheet.css";
import type { ArcScopeElement, ArcScopeEvents, Selection, ViewChange } from "./public.js";
import quietSheet from "./quiet.sheet.css";
import { LEAST_SCALE, PADDING, roomOf, type Room } from "./room.js";
import { Source } from "./source.js";
import { applyDefaults, site } from "./site.js";
import { Surroundings } from "./surroundings.js";
import { lensButtons, toolbar } from "./toolbar.js";
import widgetSheet from "./widget.sheet.css";

/** Milliseconds for a change of lens, shape or tree. */
const QUICK = 450;
/** Longer sentences change at once: their frames would be too slow to read as motion. */
const MOST_MOVING_WORDS = 300;
const REDRAWING = [...VIEW_NAMES, "sentence", "encoding", "editable"] as const;
/** The pixels that the Explain button needs beside a drawing. */
const BESIDE = 90;

export const SHEETS = [controlSheet, figureSheet, widgetSheet, handoverSheet, quietSheet];

/** A word and the arc into it. */
const keysOf = (word: number | null | undefined): string[] => (word ? [`w${word}`, `a${word}`] : []);

const faultIn = (place: string, { faults }: Written): string =>
  faults.length > 0 ? `In “${place}”, ${faults.join("; ")}.` : "";
const settingsFault = remembered(
  (text: string): string => faultIn("# arcscope =", settingsIn(text)) || faultIn("data-defaults", site),
);

/** One dependency tree, drawn and explained. What is not in `ArcScopeElement` is for the page alone. */
export class ArcScope extends LitElement implements ArcScopeElement {
  static override styles = [palette, ...SHEETS.map(unsafeCSS)];
  static override properties: PropertyDeclarations = {
    text: {},
    src: {},
    encoding: {},
    ...PROPERTIES,
    reading: { attribute: false },
  };

  declare text: string | undefined;
  declare src: string | undefined;
  declare format: string | undefined;
  declare lens: Lens | undefined;
  declare sentence: number | undefined;
  declare selection: Selection | undefined;
  declare highlight: number | null | undefined;
  declare step: number | undefined;
  declare shape: Shape | undefined;
  declare fit: "auto" | "none" | undefined;
  declare rows: Row[] | undefined;
  declare direction: Direction | undefined;
  declare families: Families | undefined;
  declare system: System | undefined;
  declare scheme: Encoding | undefined;
  declare fold: boolean | null | undefined;
  declare opened: number[] | undefined;
  declare quiet: boolean | undefined;
  declare emphasizeWords: number[] | undefined;
  declare emphasizeArcs: number[] | undefined;
  declare caption: boolean | string | undefined;
  declare span: [number, number] | null | undefined;
  declare numbers: boolean | null | undefined;
  declare levels: boolean | null | undefined;
  declare encoding: Encoding | undefined;
  declare rootArc: boolean | undefined;
  declare punctuation: boolean | undefined;
  declare theme: "light" | "dark" | "auto" | undefined;
  declare controls: string[] | undefined;
  declare zoom: number | undefined;
  declare editable: boolean | undefined;
  declare fill: boolean | undefined;
  /** A reading that the page has made already, and will free. */
  declare reading: Reading | undefined;

  readonly #source = new Source(this);
  readonly #handover = new Handover(this);
  readonly #player = new Player(
    (step) => this.#change({ step }),
    () => this.requestUpdate(),
  );
  readonly #gauge = new Gauge(() => this.requestUpdate());
  readonly #surroundings = new Surroundings(this, () => this.requestUpdate());
  readonly #folds = new Folds(
    () => this,
    (change) => {
      this.#authorsFolding ??= { fold: this.fold, opened: this.opened };
      this.#change(change);
    },
  );
  /** As it was before the reader changed it, for the next tree. */
  #authorsFolding: Folding | undefined;
  #room: Room = {};
  /** `setting` is the font and the room. */
  #drawn: { reading: Reading; setting: string } | undefined;
  #tree: DrawnTree | undefined;
  /** A short quiet block's sentences, as they stand one under another. */
  #stack: DrawnTree[] = [];
  /** The quiet sentence that the reader has had explained, and the author's view to go back to. */
  #explained: { sentence: number; view: object } | undefined;
  #editing: Editing | undefined;
  #sentences = 0;
  #font = "";
  #problem = "";
  #motion = 0;
  #wasEdited = false;
  #hovered: number | null = null;
  /** Whether the reader has done something here, so that a new caption is worth announcing. */
  #isActive = false;

  play(): void {
    this.#player.play();
  }

  pause(): void {
    this.#player.pause();
  }

  /** What is drawn now. */
  get tree(): DrawnTree | undefined {
    return this.#tree;
  }

  /** Asks the same reading again, and moves to what it draws now. */
  redraw(): void {
    this.#wasEdited = true;
    this.#remeasure();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    applyDefaults(this);
    document.fonts.addEventListener("loadingdone", this.#remeasure);
    addEventListener("resize", this.#refill);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.fonts.removeEventListener("loadingdone", this.#remeasure);
    removeEventListener("resize", this.#refill);
    this.#player.pause();
    this.#drawn = undefined;
  }

  readonly #remeasure = (): void => {
    if (this.#drawn) this.#drawn.setting = "";
    this.requestUpdate();
  };

  readonly #refill = (): unknown => this.fill && this.requestUpdate();

  protected override async scheduleUpdate(): Promise<void> {
    const style = getComputedStyle(this);
    const isBare = this.#blendsIn;
    this.#font = style.getPropertyValue("--arcscope-font") || (isBare ? style.fontFamily : "system-ui, sans-serif");
    this.#surroundings.read(style, !isBare);
    this.#gauge.assume(() => this.clientWidth - (isBare && !this.theme ? 0 : 2 * PADDING));
    this.#room = this.fit === "none" ? {} : roomOf(this, style, this.#gauge.width, !!this.fill);
    // Every widget that is due then reads its style before any draws, and the page is laid out once.
    await Promise.resolve();
    super.scheduleUpdate();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      const { text, src, format, lens, selection, punctuation, span, families } = this;
      const changes = !!this.editable || this.#reorders;
      const request = { text, src, format: format ?? undefined, lens, selection, punctuation, span, families, changes };
      const reading = this.reading ?? this.#source.read(request);
      this.#sentences = reading?.length ?? 0;
      if (reading) this.#draw(reading, changed);
      else this.#tree = this.#drawn = undefined;
      this.#problem = this.#source.problem || (reading && !this.reading ? settingsFault(this.#source.text) : "");
    } catch (error) {
      this.#tree = undefined;
      this.#problem = `Nothing to draw: ${reason(error)}.`;
    }
    this.#player.follow(this.#tree?.figure);
    this.#handover.update(!!this.#tree, this.#problem, [this.#view, this.text, this.zoom, this.#explained]);
  }

  /** Whether it takes its font and its colours from the page. */
  get #blendsIn(): boolean {
    return !!this.quiet && !this.reading;
  }

  get #reorders(): boolean {
    return this.lens === "projectivize" && !this.editable && hasControl(this, "families");
  }

  get #view(): Partial<ArcScopeElement> {
    return Object.fromEntries(REDRAWING.map((name) => [name, this[name]]));
  }

  #draw(reading: Reading, changed: PropertyValues): void {
    const isSameText = reading === this.#drawn?.reading;
    // A new reading need not be a new text: another widget may have loaded the full engine.
    const isOther = ["text", "src", "sentence"].some((name) => changed.has(name)) || !isPicture(this);
    if (this.#explained && (isOther || this.#explained.sentence >= reading.length)) this.#explain(undefined);
    const stacks = isStacked(this, reading.length);
    const setting = JSON.stringify([this.#font, this.#room, stacks]);
    const isRefolded = changed.has("fold") || changed.has("opened");
    const isSameView = setting === this.#drawn?.setting && !REDRAWING.some((name) => changed.has(name));
    if (this.#tree && isSameText && isSameView) return;
    if (!isSameText || changed.has("lens") || changed.has("sentence")) this.#player.pause();
    const isSameTree = (isSameText || this.#wasEdited) && !changed.has("sentence") && !changed.has("punctuation");
    if (!isSameTree) {
      this.#editing?.clear();
      // A page that gives the reading keeps the folds too.
      if (!this.reading && !isRefolded) Object.assign(this, this.#authorsFolding);
      this.#authorsFolding = undefined;
    }

    // Edits name words by their ids in the text, so none may be left out while editing.
    const view = { ...this.#view, editing: this.editable, punctuation: this.editable || this.punctuation };
    const before = this.#tree;
    const figure = (more: object): DrawnTree => reading.figure({ ...view, ...this.#room, ...more }, this.#font);
    const explained = this.#explained;
    const rows = [...new Set([...(this.rows ?? []), "gloss", "translation"])];
    this.#tree = figure(explained ? { sentence: explained.sentence, quiet: false, caption: true, rows } : {});
    this.#stack = Array.from({ length: stacks ? reading.length : 0 }, (_, sentence) =>
      sentence === (explained?.sentence ?? 0) ? this.#tree! : figure({ ...explained?.view, sentence }),
    );
    this.#drawn = { reading, setting };
    void this.updateComplete.then(() => this.#emit("arcscope-drawn", null));

    const isStep = !changed.has("lens") && (before?.figure.step !== this.#tree.figure.step || changed.has("families"));
    const mayRefold = isRefolded || (changed.has("selection") && this.#tree.figure.running.length > 0);
    const isReshaped = ["lens", "shape", "rows"].some((name) => changed.has(name)) || this.#wasEdited || mayRefold;
    const moves = before && isSameTree && before.words.length <= MOST_MOVING_WORDS && (isStep || isReshaped);
    this.#motion = moves ? (isStep ? this.#player.motion : QUICK) : 0;
    this.#wasEdited = false;
  }

  get #word(): number | null {
    return typeof this.selection === "number" ? this.selection : null;
  }

  #emit<Name extends keyof ArcScopeEvents>(name: Name, detail: ArcScopeEvents[Name]["detail"]): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }

  #select(selection: Selection): void {
    this.#isActive = true;
    this.#editing?.clear();
    if (selection === (this.selection ?? null)) return;
    this.selection = selection;
    this.#emit("arcscope-select", { selection });
  }

  #change(view: ViewChange): void {
    this.#isActive = true;
    // A witness belongs to one lens, and a word or a family to one sentence.
    if (view.sentence !== undefined || (view.lens && typeof this.selection === "string")) this.#select(null);
    const reset = view.sentence !== undefined ? { step: 0, families: {} } : view.lens ? { step: 0 } : {};
    Object.assign(this, reset, view);
    this.#emit("arcscope-view", { ...reset, ...view });
  }

  /** Opens the lenses on a quiet sentence, or closes them. */
  #explain(sentence: number | undefined): void {
    const { lens, step, selection = null, fold, opened } = Object.assign(this, this.#explained?.view);
    this.#explained = sentence === undefined ? undefined : { sentence, view: { lens, step, selection, fold, opened } };
    this.#isActive = true;
    this.#player.pause();
    this.#remeasure();
  }

  #commit(edit: Edit, word: number | undefined): void {
    const edited = this.#drawn?.reading.edit?.(this.sentence ?? 0, edit);
    if (!edited) return;
    // A moved word is renumbered, so there is nothing for the old drawing to turn into.
    this.#wasEdited = !("move" in edit);
    Object.assign(this, edited, { families: {} });
    this.#emit("arcscope-edit", edited);
    this.#select(word ?? this.#word);
  }

  /** It does not render, which would undo what is being typed in a field. */
  #hover(event: Event): void {
    const word = idAt(event, "wa");
    if (word === this.#hovered) return;
    this.#hovered = word;
    mark(event.currentTarget as Element, "lit", keysOf(word));
    this.#emit("arcscope-hover", { word });
  }

  /** It exists once the element is editable and the full engine is there. */
  get #editor(): Editing | undefined {
    const Editing = currentEngine()?.Editing;
    if (!this.editable || !Editing) return undefined;
    return (this.#editing ??= new Editing({
      commit: (edit, word) => this.#commit(edit, word),
      select: (word) => this.#select(word),
      refresh: () => this.requestUpdate(),
    }));
  }

  protected override render(): TemplateResult {
    const { text } = this.#source;
    const undrawn = this.#problem && text.trim() ? html`<pre part="source" tabindex="0">${text}</pre>` : nothing;
    const trees = !this.#tree ? [] : this.#stack.length > 0 ? this.#stack : [this.#tree];
    const { ink, scheme } = this.#surroundings;
    const classes = [
      this.fill && "fill",
      this.#room.width && "fitted",
      this.#handover.state,
      this.#blendsIn && "quiet",
      !this.theme && `${scheme} unthemed`,
    ];
    const turnable = this.#stack.length > 0 ? 1 : this.#sentences;
    const isTree = !!(this.#tree?.sound || this.editable);
    return html`<div
        class="root figure ${classes.filter(Boolean).join(" ")}"
        part="root"
        .style=${`--_page-ink:${ink}`}
        @keydown=${keepControlKeys}
      >
        ${this.#gauge.render(this.#wantedWidth(trees))}
        ${this.#sentences > 0 ? toolbar(this, turnable, isTree, (view) => this.#change(view)) : nothing}
        ${this.#tree ? trees.map((tree, index) => this.#renderTree(tree, index)) : undrawn}
        ${this.#problem ? html`<p class="problem" part="problem" role="note">${this.#problem}</p>` : nothing}
        ${this.#source.hasFailed ? html`<p><button part="button" @click=${() => this.#source.retry()}>Try again</button></p>` : nothing}
      </div>
      ${this.#surroundings.render()}${this.#handover.render()}`;
  }

  /** All that there is, until the figures have shown how much of it they need. */
  #wantedWidth(trees: DrawnTree[]): string {
    if (trees.some(({ figure }) => figure.squeezed)) return "100vw";
    const scale = Math.max(1, this.#gauge.width / (this.#room.width ?? Infinity));
    const widest = Math.max(0, ...trees.map(({ figure }) => figure.width));
    return `calc(${Math.ceil(widest * scale) + 2} * max(1px, var(--_unit, 1px)))`;
  }

  /** The translation, and the button that opens the lenses on a quiet tree. */
  #renderFoot(tree: DrawnTree, index: number, isExplained: boolean): unknown {
    const { translation, width } = tree.figure;
    const offers = tree.sound && tree.words.some(({ head }) => head) && isPicture(this) && hasControl(this, "explain");
    if (!translation && !offers) return nothing;
    const toggle = (): void => this.#explain(isExplained ? undefined : (this.sentence ?? index));
    const button = html`<button class="explain" part="explain" aria-expanded=${isExplained} @click=${toggle}>
      Explain
    </button>`;
    const isBeside = !translation && !tree.figure.rightToLeft && width + BESIDE < this.#gauge.width;
    return html`<div class="foot ${isBeside ? "beside" : ""}">
      ${translation ? html`<p part="translation" dir="auto">${translation}</p>` : nothing} ${offers ? button : nothing}
    </div>`;
  }

  #renderTree(tree: DrawnTree, index: number): TemplateResult {
    const isExplained = !!this.#explained && tree === this.#tree;
    const isLive = isExplained || !isPicture(this);
    const { figure } = tree;
    const choose = (word: number | null): void => this.#select(word === this.selection ? null : word);
    const click = (event: Event): void => {
      if (this.#editing?.hasTakenPress) return;
      const fold = idAt(event, "f");
      if (fold) this.#folds.open(figure, fold);
      else if (event.target !== event.currentTarget) choose(idAt(event, "wa"));
    };
    const isFolded = figure.running.some(({ folded }) => folded);
    const scrolls = figure.width * LEAST_SCALE > (this.#room.width ?? Infinity);
    const description = describe(tree, this.quiet);
    const pointed = {
      label: `Dependency tree. The arrow keys choose a word.${isFolded ? " Enter opens a fold." : ""}`,
      motion: this.#motion,
      chosen: keysOf(this.#word),
      lit: keysOf(this.#hovered ?? this.highlight),
      isPassive: !(this.#isActive || this.selection || this.fill || scrolls),
      keys: {
        ...walkingKeys(figure, this.#player, tree.order, this.selection ?? null, (word) => this.#select(word)),
        Enter: isFolded && (() => this.#folds.open(figure, this.#word)),
      },
      onClick: click,
      onHover: (event: Event) => this.#hover(event),
      ...this.#editor?.pointing(tree),
    };
    const overflows = figure.width * LEAST_SCALE > this.#gauge.width || !!this.zoom;
    const pictured = {
      label: "Dependency tree",
      lit: keysOf(this.highlight),
      skipsFocus: !overflows,
      isPassive: !overflows,
    };
    const drawing = viewport({ figure, description, zoom: this.zoom, ...(isLive ? pointed : pictured) });
    const plays = figure.steps > 1 && (isExplained || hasControl(this, "player"));
    const reorders = tree.sound && this.#reorders;
    const reorder = (families: Families): void => this.#change({ families, step: tree.words.length });
    const lenses = (): TemplateResult =>
      html`<div class="bar" part="toolbar">${lensButtons(this, (view) => this.#change(view))}</div>`;
    return html`${drawing} ${this.#renderFoot(tree, index, isExplained)} ${isExplained ? lenses() : nothing}
      ${this.#editor?.render(tree, this.#word)}
      <div class="bar">
        ${plays ? this.#player.render() : nothing}
        ${reorders ? currentEngine()?.familyBar?.(tree, this.#word, this.families ?? {}, reorder) : nothing}
      </div>
      ${this.#folds.render(figure, this.#word, isLive ? choose : undefined)}
      ${isLive || figure.caption ? explanation(figure, this.#isActive) : nothing}`;
  }
}
