// What crosses: the chosen treebank's non-projective arcs in groups, each of which can be listed or left out.
import { html, nothing, type TemplateResult } from "lit";
import type { ArcGroup, Grouping, Summary } from "../../../wasm/corpus.js";
import { field, grouped, inPercent, percent, type Table } from "../../api/tables.js";
import { button, choice } from "../controls.js";
import { menu } from "../menu.js";
import { note, panel } from "../panel.js";
import { tableMenu } from "../table-exports.js";
import { ask, asking, isAsked } from "./ask.js";
import { CONSTRUCTIONS } from "./catalogue.js";
import type { TreebankFile } from "./file.js";
import { barContent } from "./plots.js";
import { arcsIn, complete, described, GROUP_FIELDS, groupPhrase, groupsOf, groupTitle } from "./question.js";
import { grouping, GROUPINGS, leftOut, query, setGrouping, setLeftOut, setQuery, type Group } from "./state.js";

/** The bars that are shown at first, and at most. The table's exports have them all. */
const FEW = 9;
const MANY = 200;

const EXPLANATIONS: Record<Grouping, string> = {
  construction: "A name is a reading of tags and labels, and no proof.",
  pattern: "In the order of the words. The arrow points from the head’s tag to the word’s.",
  relation: "The share is of all the arcs with that relation.",
  gap: "The lemma of the word in the gap that is nearest the root.",
  type: "Whether the gap’s top word is above the word in the tree, level with it or below.",
};

/** `whole` is what its arcs are a share of. */
type Bar = ArcGroup & { title: string; whole: number };

function barsOf(groups: ArcGroup[], by: Grouping, { relations }: Summary): Bar[] {
  const total = groups.reduce((sum, { arcs }) => sum + arcs, 0);
  const sizes = new Map(by === "relation" ? relations.map(({ relation, arcs }) => [relation, arcs]) : []);
  return groups.map((group) => ({
    ...group,
    title: groupTitle([by, group.name]),
    whole: by === "relation" ? (sizes.get(group.name) ?? 0) : total,
  }));
}

const groupTable = (file: string, by: Grouping, among: string, items: Bar[]): Table<Bar> => ({
  title: `Non-projective arcs in ${file}${among && `: ${among}`}`,
  items,
  fields: [
    field("file", "File", () => file),
    field("among", "Among", () => among),
    field(
      by,
      GROUPINGS[by],
      ({ name }) => name,
      ({ title }) => title,
    ),
    field("count", "Arcs", ({ arcs }) => arcs),
    field("of", "Of", ({ whole }) => whole),
    field(
      "percent",
      "Share",
      ({ arcs, whole }) => inPercent(arcs, whole),
      ({ arcs, whole }) => percent(arcs, whole),
    ),
  ],
  read: [by, "count", "of", "percent"],
});

const RULES = html`<p class="note">The first rule that applies gives the name.</p>
  <dl class="rules">
    ${Object.values(CONSTRUCTIONS).map(
      ({ title, rule }) =>
        html`<dt>${title}</dt>
          <dd>${rule}</dd>`,
    )}
  </dl>`;

function leaveOut(group: Group): void {
  const [by, name] = group;
  if (query()[GROUP_FIELDS[by]] === name) setQuery({ ...query(), [GROUP_FIELDS[by]]: undefined });
  setLeftOut([...leftOut().filter((other) => String(other) !== String(group)), group]);
}

function leftOutChips(): unknown {
  const chip = (group: Group, index: number): unknown =>
    html`<button aria-label="Put back ${groupPhrase(group)}" @click=${() => setLeftOut(leftOut().toSpliced(index, 1))}>
      <bdi>${groupPhrase(group)}</bdi> ✕
    </button>`;
  if (leftOut().length === 0) return nothing;
  return html`<p class="row left-out">${note("Left out of every file:")} ${leftOut().map(chip)}</p>`;
}

export class GroupsPanel {
  /** The grouping of which many bars are shown. */
  #unfolded: Grouping | undefined;
  /** That of the groups which the file gave last. */
  #answered: Grouping = "construction";

  constructor(private readonly draw: () => void) {}

  #bars(file: TreebankFile, by: Grouping, within: Group[], bars: Bar[]): unknown {
    if (bars.length === 0) return html`<p class="note">There are none.</p>`;
    const line = ({ name, title, arcs, whole }: Bar): unknown => {
      const label = `${title}: ${grouped(arcs)}, ${percent(arcs, whole)}`;
      const content = barContent({ name: title, value: arcs, whole }, bars[0]!.arcs);
      const own = arcsIn([...within, [by, name]]);
      // A second press lets the group go.
      const press = (): void => (isAsked(file, own) ? ask(file, arcsIn(within), false) : ask(file, own));
      return html`<div class="group">
        ${asking(file, own, label, content, "bar", press)}
        <button class="close unprinted" aria-label="Leave out ${title}" @click=${() => leaveOut([by, name])}>
          Leave out
        </button>
      </div>`;
    };
    return html`<div class="bars">${bars.slice(0, this.#unfolded === by ? MANY : FEW).map(line)}</div>`;
  }

  #more(by: Grouping, count: number): unknown {
    const isUnfolded = this.#unfolded === by;
    const flip = (): void => {
      this.#unfolded = isUnfolded ? undefined : by;
      this.draw();
    };
    const label = count > MANY ? `Show ${MANY} of ${grouped(count)}` : `Show all ${count}`;
    return count > FEW ? button(isUnfolded ? "Show fewer" : label, flip) : nothing;
  }

  render(file: TreebankFile, summary: Summary): TemplateResult {
    // The groups are those within whatever else is asked of the arcs.
    const within = groupsOf(query()).filter(([other]) => other !== grouping());
    const asked = complete(arcsIn(within));
    const { value = [], isFresh } = file.answer("groups", asked, grouping());
    if (isFresh) this.#answered = grouping();
    const by = this.#answered;
    const bars = barsOf(value, by, summary);
    const table = groupTable(file.name, by, described(within, asked.without!), isFresh ? bars : []);
    const among = within.length > 0 ? html`: <bdi>${described(within, [])}</bdi>` : nothing;
    const tools = [note(html`<bdi>${file.name}</bdi>${among}`), tableMenu("groups", table)];
    const body = html`<div class="groups stack">
      ${choice("Group by", GROUPINGS, grouping(), setGrouping, "tabs unprinted")}
      <div class=${isFresh ? "" : "awaited"}>${this.#bars(file, by, within, bars)}</div>
      ${leftOutChips()}
      <div class="row unprinted">
        ${note(EXPLANATIONS[by])} ${by === "construction" ? menu("Rules", RULES) : this.#more(by, bars.length)}
      </div>
    </div>`;
    return panel("crossing", "What crosses", tools, body, !isFresh);
  }
}
