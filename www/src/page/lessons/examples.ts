// The course's sentences. Each of the gallery's states a claim, which a test checks against the core.
import type { ArcType, Lens, Measures, Property } from "../../../wasm/core.js";
import { conllu } from "../conllu.js";

export interface Example {
  title: string;
  /** The claim in words. */
  note: string;
  text: string;
  lens: Lens;
  selection?: number | Property;
  claim: Partial<Measures> & { types?: ArcType[] };
}

const glossed = (source: string, translation: string | null, words: string): string =>
  conllu({ text_en: translation, source }, words);

/** A head vector, with letters for words so that they are not taken for numbers. */
export function lettered(heads: string): string {
  return heads
    .split(" ")
    .map((head, index) => `${index + 1}\t${String.fromCharCode(97 + index)}\t${head}\t_\n`)
    .join("");
}

const CONSTRUCTED = "Constructed example; model-labelled analysis";
const SHIEBER = "Shieber (1985); model-labelled analysis, after Pitler, Kannan and Marcus";
const HOLAN = "Holan, Kuboň, Oliva and Plátek (1998); model-labelled analysis, after their description";

export const SENTENCES = {
  extraposition: {
    title: "English extraposition",
    note: "A phrase leaves its noun for the end of the sentence, and one arc of the upper type spans the verb.",
    text: glossed(
      CONSTRUCTED,
      null,
      "A/2/det letter/3/nsubj came/0/root today/3/advmod from/7/case my/7/nmod:poss aunt/2/nmod",
    ),
    lens: "types",
    selection: 7,
    claim: { types: ["upper"], edgeDegree: 1, gapMinding: true },
  },
  whMovement: {
    title: "English wh-movement",
    note:
      "The question word belongs to the embedded verb and strands its " +
      "preposition. Both its arcs span the main verb.",
    text: glossed(
      CONSTRUCTED,
      null,
      "What/7/obl did/4/aux you/4/nsubj say/0/root she/7/nsubj was/7/aux looking/4/ccomp for/1/case",
    ),
    lens: "types",
    claim: { types: ["upper", "upper"] },
  },
  twoVerbs: {
    title: "Swiss German, two verbs",
    note:
      "With two cross-serial verbs, each verb is the pencil point of the " +
      "other’s crossed arcs: the tree is 1-Endpoint-Crossing.",
    text: glossed(
      SHIEBER,
      "… that we helped Hans paint the house",
      `das/0/root/that mer/7/subj/we em/4/det/the.DAT Hans/7/iobj/Hans.DAT es/6/det/the.ACC huus/8/obj/house.ACC
       hälfed/1/comp/helped aastriiche/7/xcomp/paint`,
    ),
    lens: "pencils",
    selection: 6,
    claim: { projective: false, oneEndpointCrossing: true, pages: 2 },
  },
  threeVerbs: {
    title: "Swiss German, three verbs",
    note: "A third verb breaks 1-Endpoint-Crossing. Three arcs now all cross each other, and need three pages.",
    text: glossed(
      SHIEBER,
      "… that we let the children help Hans paint the house",
      `das/0/root/that mer/8/subj/we d’chind/8/obj/the-children.ACC em/5/det/the.DAT Hans/9/iobj/Hans.DAT
       es/7/det/the.ACC huus/10/obj/house.ACC lönd/1/comp/let hälfe/8/xcomp/help aastriiche/9/xcomp/paint`,
    ),
    lens: "pages",
    claim: { oneEndpointCrossing: false, pages: 3 },
  },
  czechTwo: {
    title: "Czech, two gaps",
    note: "Clitics and the main verb cut the infinitive’s subtree into three blocks: the gap degree is 2.",
    text: glossed(
      HOLAN,
      "I decided to give him this book for his birthday.",
      `Tuto/2/Atr/this knihu/7/Obj/book jsem/6/AuxV/I-have se/6/AuxT/REFL mu/7/Obj/him rozhodl/0/Pred/decided
       dát/6/Obj/to-give k/7/AuxP/for narozeninám/8/Adv/birthday`,
    ),
    lens: "gaps",
    selection: 7,
    claim: { gapDegree: 2, wellNested: true },
  },
  czechThree: {
    title: "Czech, three gaps",
    note:
      "The main verb’s words cut the infinitive’s subtree in three places, so the gap degree is 3. " +
      "The question word is parted from its noun too, but the degree would be 3 without that.",
    text: glossed(
      HOLAN,
      "For which birthday did I finally decide to give him this book?",
      `Ke/10/AuxP/for kolikátým/11/Atr/which jsem/9/AuxV/I-have se/9/AuxT/REFL mu/10/Obj/him nakonec/9/Adv/finally
       tuto/8/Atr/this knihu/10/Obj/book rozhodl/0/Pred/decided dát/9/Obj/to-give narozeninám/1/Adv/birthday`,
    ),
    lens: "gaps",
    selection: 10,
    claim: { gapDegree: 3 },
  },
  czechFive: {
    title: "Czech, five gaps",
    note: "The dependents of two verbs alternate, and more could be added. The gap degree is 5.",
    text: glossed(
      HOLAN,
      "In today’s crisis no landlord could try to let such a flat, at that price and" +
        " for so long, to people like Petr, given their income.",
      `Za/3/AuxP/in dnešní/3/Atr/today’s krize/26/Adv/crisis by/20/AuxV/would se/25/AuxT/REFL
       lidem/26/Obj/to-people jako/8/AuxC/like Petr/6/Atr/Petr kvůli/11/AuxP/because-of jejich/11/Atr/their
       příjmům/20/Adv/income takový/13/Atr/such byt/26/Obj/flat žádný/15/Atr/no majitel/20/Sb/owner
       domu/15/Atr/of-house za/19/AuxP/for tu/19/Atr/that cenu/26/Adv/price nemohl/0/Pred/could-not na/24/AuxP/for
       tak/23/Adv/so dlouhou/24/Atr/long dobu/26/Adv/time snažit/20/Obj/try pronajímat/20/Obj/to-let`,
    ),
    lens: "gaps",
    selection: 26,
    claim: { gapDegree: 5 },
  },
  goldenLine: {
    title: "Latin verse",
    note: "In a golden line two noun phrases interleave around the verb, so the tree is not well-nested.",
    text: glossed(
      "Virgil, Aeneid 4.139; model-labelled analysis",
      "A golden brooch fastens her purple dress.",
      "aurea/4/amod/golden purpuream/5/amod/purple subnectit/0/root/fastens fibula/3/nsubj/brooch vestem/3/obj/dress",
    ),
    lens: "gaps",
    selection: "wellNested",
    claim: { wellNested: false, gapDegree: 1 },
  },
  iliad: {
    title: "Greek verse",
    note:
      "The first word of the Iliad is parted from both its modifiers by the " +
      "verb and the goddess: two arcs of the upper type.",
    text: glossed(
      "Homer, Iliad 1.1–2; model-labelled analysis",
      "Sing, goddess, the ruinous wrath of Achilles, son of Peleus.",
      `μῆνιν/2/obj/wrath ἄειδε/0/root/sing θεὰ/2/vocative/goddess Πηληϊάδεω/5/nmod/of-Peleus’-son
       Ἀχιλῆος/1/nmod/of-Achilles οὐλομένην/1/amod/ruinous`,
    ),
    lens: "types",
    claim: { types: ["upper", "upper"] },
  },
} satisfies Record<string, Example>;

const from = (work: string): string => `Sentence from ${work}; model-labelled analysis`;
const [KUBLER, JURAFSKY] = ["Kübler, McDonald and Nivre (2009)", "Jurafsky and Martin"].map(from) as [string, string];

/** The first lecture's sentences. */
export const TEXTBOOK = {
  birds: glossed(CONSTRUCTED, null, "Small/2/amod birds/3/nsubj sing/0/root loudly/3/advmod"),
  hearing: glossed(
    KUBLER,
    null,
    `A/2/det hearing/4/nsubj:pass is/4/aux:pass scheduled/0/root on/7/case the/7/det issue/2/nmod today/4/advmod`,
  ),
  news: glossed(
    KUBLER,
    null,
    "Economic/2/amod news/3/nsubj had/0/root little/5/amod effect/3/obj on/8/case financial/8/amod markets/5/nmod",
  ),
  dog: glossed(
    from("McDonald, Pereira, Ribarov and Hajič (2005)"),
    null,
    `John/2/nsubj saw/0/root a/4/det dog/2/obj yesterday/2/advmod which/10/nsubj was/10/cop a/10/det
     Yorkshire/10/compound Terrier/4/acl:relcl`,
  ),
  flight: glossed(JURAFSKY, null, "Book/0/root me/1/iobj the/5/det morning/5/compound flight/1/obj"),
  letter: glossed(CONSTRUCTED, null, "Letters/2/nsubj came/0/root from/4/case Oslo/1/nmod"),
  jetBlue: glossed(
    JURAFSKY,
    null,
    `JetBlue/2/nsubj canceled/0/root our/4/nmod:poss flight/2/obj this/6/det morning/2/obl which/10/nsubj was/10/cop
     already/10/advmod late/4/acl:relcl`,
  ),
  hearingInPlace: glossed(
    KUBLER.replace("from", "after"),
    null,
    `A/2/det hearing/7/nsubj:pass on/5/case the/5/det issue/2/nmod is/7/aux:pass scheduled/0/root today/7/advmod`,
  ),
  twoPlaces: glossed(
    CONSTRUCTED,
    null,
    `She/2/nsubj spoke/0/root to/5/case a/5/det man/2/obl in/7/case Oslo/2/obl yesterday/2/obl:tmod who/10/nsubj
     sings/5/acl:relcl`,
  ),
};

const witness = (
  heads: string,
  title: string,
  lens: Lens,
  selection: Example["selection"],
  claim: Example["claim"],
): Example => ({
  title,
  note: `A smallest tree of its kind. Its heads are ${heads}.`,
  text: lettered(heads),
  lens,
  selection,
  claim,
});

/** The smallest trees with one root that show each thing. */
export const WITNESSES = {
  upper: witness("2 0 1", "An upper arc", "types", 3, { types: ["upper"] }),
  level: witness("0 1 1 2 3", "A level arc; ill-nested", "types", 5, { types: ["upper", "level"], wellNested: false }),
  lower: witness("0 1 1 6 3 2", "A lower arc", "types", 5, { types: ["upper", "lower", "upper"] }),
  inherited: witness("2 3 0 1", "Well-nested with one gap, but not gap-minding", "gaps", "gapMinding", {
    wellNested: true,
    gapDegree: 1,
    gapMinding: false,
  }),
  twoGaps: witness("2 0 1 2 1", "Gap degree 2", "gaps", 1, { gapDegree: 2 }),
  noPoint: witness("2 0 1 1 3", "2-planar, but not 1-Endpoint-Crossing", "pencils", "oneEndpointCrossing", {
    pages: 2,
    oneEndpointCrossing: false,
  }),
  illNestedPencil: witness(
    "0 1 1 2 3 2",
    "1-Endpoint-Crossing, but ill-nested and of gap degree 2",
    "gaps",
    "wellNested",
    {
      oneEndpointCrossing: true,
      wellNested: false,
      gapDegree: 2,
    },
  ),
  threePages: witness("2 0 4 1 3 1 4", "Gap-minding, but not 2-planar", "pages", undefined, {
    gapMinding: true,
    pages: 3,
  }),
} satisfies Record<string, Example>;

const { czechFive: _tooLong, ...SHORT } = SENTENCES;

/** No lesson solves these. The Latin ones have a level arc and a lower one, which are rare. */
const PRACTICE = [
  "A/2/det man/3/nsubj knocked/0/root who/5/nsubj sold/2/acl:relcl brushes/5/obj",
  "The/2/det children/3/nsubj built/0/root a/5/det boat/3/obj",
  "Who/6/obj did/4/aux Anna/4/nsubj want/0/root to/6/mark invite/4/xcomp",
  "videt/0/root/sees puer/1/nsubj/boy puellam/1/obj/girl parvus/2/amod/small laetam/3/amod/happy",
  "Rumours/2/nsubj spread/0/root quickly/2/advmod that/6/mark she/6/nsubj left/1/acl",
  "My/2/nmod:poss sister/3/nsubj reads/0/root old/5/amod maps/3/obj at/7/case night/3/obl",
  `audit/0/root/hears rex/1/nsubj/king poetam/1/obj/poet valde/6/advmod/very miserum/3/amod/poor
   laetus/2/amod/glad`,
  "Which/2/det key/5/obl did/5/aux you/5/nsubj look/0/root for/2/case",
  "More/2/amod guests/3/nsubj came/0/root than/6/mark we/6/nsubj expected/1/advcl",
].map((words) => glossed(CONSTRUCTED, null, words));

/** The sentences that exercises are set on. */
export const NATURAL = [...PRACTICE, ...Object.values(TEXTBOOK), ...Object.values(SHORT).map(({ text }) => text)].join(
  "\n",
);

/** The gallery's sentences as one text, in which a comment on each sets its slide. */
export const DECK = Object.values<Example>(SENTENCES)
  .map(({ title, lens, selection, text }) => {
    const view = `lens=${lens}${selection === undefined ? "" : ` selection=${selection}`}`;
    return `# title = ${title}\n# arcscope = ${view}\n${text}`;
  })
  .join("\n");
