// The course's sentences. Each of the gallery's states a claim, which a test checks against the core.
import type { ArcType, Construction, Lens, Measures, Property } from "../../../wasm/core.js";
import { conllu } from "../conllu.js";

export interface Example {
  title: string;
  /** The claim in words. */
  note: string;
  text: string;
  lens: Lens;
  selection?: number | Property;
  /** `types` and `constructions` are those of the non-projective arcs, in the order of their words. */
  claim: Partial<Measures> & { types?: ArcType[]; constructions?: Construction[] };
}

/** A word is `form/head/relation/gloss`. A construction is read from the universal tags too. */
function glossed(source: string, translation: string | null, words: string, tags: string): string {
  const tagged = (word: string, index: number): string[] => {
    const [form, head, relation, gloss = ""] = word.split("/");
    return [form!, head!, relation!, gloss, "_", tags.split(" ")[index]!];
  };
  return conllu({ text_en: translation, source }, words.match(/\S+/g)!.map(tagged));
}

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
    note: "A phrase leaves its noun for the end of the sentence: extraposition. One arc of the upper type spans the verb.",
    text: glossed(
      CONSTRUCTED,
      null,
      "A/2/det letter/3/nsubj came/0/root today/3/advmod from/7/case my/7/nmod:poss aunt/2/nmod",
      "DET NOUN VERB ADV ADP PRON NOUN",
    ),
    lens: "types",
    selection: 7,
    claim: { types: ["upper"], edgeDegree: 1, gapMinding: true, constructions: ["extraposition"] },
  },
  whMovement: {
    title: "English wh-movement",
    note:
      "The question word belongs to the embedded verb, but comes first: fronting. Its preposition is stranded, which " +
      "makes a split adposition phrase. Both arcs span the main verb.",
    text: glossed(
      CONSTRUCTED,
      null,
      "What/7/obl did/4/aux you/4/nsubj say/0/root she/7/nsubj was/7/aux looking/4/ccomp for/1/case",
      "PRON AUX PRON VERB PRON AUX VERB ADP",
    ),
    lens: "types",
    claim: { types: ["upper", "upper"], constructions: ["movedLeft", "adposition"] },
  },
  twoVerbs: {
    title: "Swiss German, two verbs",
    note:
      "An object stands before the wrong verb, which reads as scrambling. With two such cross-serial verbs, each is " +
      "the pencil point of the other’s crossed arcs: the tree is 1-Endpoint-Crossing.",
    text: glossed(
      SHIEBER,
      "… that we helped Hans paint the house",
      `das/0/root/that mer/7/subj/we em/4/det/the.DAT Hans/7/iobj/Hans.DAT es/6/det/the.ACC huus/8/obj/house.ACC
       hälfed/1/comp/helped aastriiche/7/xcomp/paint`,
      "SCONJ PRON DET PROPN DET NOUN VERB VERB",
    ),
    lens: "pencils",
    selection: 6,
    claim: { projective: false, oneEndpointCrossing: true, pages: 2, constructions: ["movedLeft"] },
  },
  threeVerbs: {
    title: "Swiss German, three verbs",
    note: "A third verb breaks 1-Endpoint-Crossing. Three arcs now all cross each other, and need three pages.",
    text: glossed(
      SHIEBER,
      "… that we let the children help Hans paint the house",
      `das/0/root/that mer/8/subj/we d’chind/8/obj/the-children.ACC em/5/det/the.DAT Hans/9/iobj/Hans.DAT
       es/7/det/the.ACC huus/10/obj/house.ACC lönd/1/comp/let hälfe/8/xcomp/help aastriiche/9/xcomp/paint`,
      "SCONJ PRON NOUN DET PROPN DET NOUN VERB VERB VERB",
    ),
    lens: "pages",
    claim: { oneEndpointCrossing: false, pages: 3 },
  },
  czechTwo: {
    title: "Czech, two gaps",
    note:
      "The fronting of an object and the climbing of a clitic leave the infinitive’s subtree in three blocks: the gap " +
      "degree is 2.",
    text: glossed(
      HOLAN,
      "I decided to give him this book for his birthday.",
      `Tuto/2/Atr/this knihu/7/Obj/book jsem/6/AuxV/I-have se/6/AuxT/REFL mu/7/Obj/him rozhodl/0/Pred/decided
       dát/6/Obj/to-give k/7/AuxP/for narozeninám/8/Adv/birthday`,
      "DET NOUN AUX PRON PRON VERB VERB ADP NOUN",
    ),
    lens: "gaps",
    selection: 7,
    claim: { gapDegree: 2, wellNested: true, constructions: ["movedLeft", "movedLeft"] },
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
      "ADP ADJ AUX PRON PRON ADV DET NOUN VERB VERB NOUN",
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
      "ADP ADJ NOUN AUX PRON NOUN SCONJ PROPN ADP DET NOUN DET NOUN DET NOUN NOUN ADP DET NOUN VERB ADP ADV ADJ NOUN VERB VERB",
    ),
    lens: "gaps",
    selection: 26,
    claim: { gapDegree: 5 },
  },
  goldenLine: {
    title: "Latin verse",
    note:
      "A golden line has a double hyperbaton. Its two split noun phrases interleave around the verb, so the tree is " +
      "not well-nested.",
    text: glossed(
      "Virgil, Aeneid 4.139; model-labelled analysis",
      "A golden brooch fastens her purple dress.",
      "aurea/4/amod/golden purpuream/5/amod/purple subnectit/0/root/fastens fibula/3/nsubj/brooch vestem/3/obj/dress",
      "ADJ ADJ VERB NOUN NOUN",
    ),
    lens: "gaps",
    selection: "wellNested",
    claim: { wellNested: false, gapDegree: 1, constructions: ["splitNounPhrase", "splitNounPhrase"] },
  },
  iliad: {
    title: "Greek verse",
    note:
      "The first word of the Iliad is parted from both its modifiers by the " +
      "verb and the goddess: a hyperbaton, with two arcs of the upper type.",
    text: glossed(
      "Homer, Iliad 1.1–2; model-labelled analysis",
      "Sing, goddess, the ruinous wrath of Achilles, son of Peleus.",
      `μῆνιν/2/obj/wrath ἄειδε/0/root/sing θεὰ/2/vocative/goddess Πηληϊάδεω/5/nmod/of-Peleus’-son
       Ἀχιλῆος/1/nmod/of-Achilles οὐλομένην/1/amod/ruinous`,
      "NOUN VERB NOUN PROPN PROPN ADJ",
    ),
    lens: "types",
    claim: { types: ["upper", "upper"], constructions: ["splitNounPhrase", "splitNounPhrase"] },
  },
} satisfies Record<string, Example>;

const named = (construction: Construction, title: string, note: string, text: string): Example => ({
  title,
  note,
  text,
  lens: "types",
  claim: { constructions: [construction] },
});

/** One for each construction that none of the above shows by itself. */
export const NAMED = {
  comparison: named(
    "movedRight",
    "A comparison",
    "The clause with “than” completes “More”, but waits until after the verb: a delayed complement.",
    glossed(
      CONSTRUCTED,
      null,
      "More/2/amod guests/3/nsubj came/0/root than/6/mark we/6/nsubj expected/1/advcl",
      "ADJ NOUN VERB SCONJ PRON VERB",
    ),
  ),
  stranding: named(
    "adposition",
    "A stranded preposition",
    "“Which key” has gone to the front and left “for” behind: a split adposition phrase.",
    glossed(
      CONSTRUCTED,
      null,
      "Which/2/det key/5/obl did/5/aux you/5/nsubj look/0/root for/2/case",
      "DET NOUN AUX PRON VERB ADP",
    ),
  ),
  afterthought: named(
    "coordination",
    "An afterthought",
    "She bought bread and milk, but “yesterday” stands between them: split coordination.",
    glossed(
      CONSTRUCTED,
      null,
      "She/2/nsubj bought/0/root bread/2/obj yesterday/2/advmod and/6/cc milk/3/conj",
      "PRON VERB NOUN ADV CCONJ NOUN",
    ),
  ),
  secondPosition: named(
    "particle",
    "Greek prose",
    "“γὰρ” belongs to the verb, but must come second, even inside a phrase: an intervening particle.",
    glossed(
      CONSTRUCTED,
      "For the king is coming.",
      "ὁ/3/det/the γὰρ/4/discourse/for βασιλεὺς/4/nsubj/king ἔρχεται/0/root/comes",
      "DET PART NOUN VERB",
    ),
  ),
  comma: named(
    "punctuation",
    "A comma",
    "The comma hangs from the verb, so the adjective’s arc passes over it. Only punctuation is in the way.",
    glossed(CONSTRUCTED, null, "Big/4/amod ,/5/punct old/4/amod trees/5/nsubj fell/0/root", "ADJ PUNCT ADJ NOUN VERB"),
  ),
  auxiliary: named(
    "other",
    "A helping verb",
    "“Est” helps “victus”, across the verb of saying. No rule is about helping verbs, so the arc counts as other.",
    glossed(
      CONSTRUCTED,
      "The enemy, he says, has been beaten.",
      "hostis/2/nsubj:pass/enemy victus/3/ccomp/beaten inquit/0/root/he-says est/2/aux:pass/is",
      "NOUN VERB VERB AUX",
    ),
  ),
} satisfies Record<string, Example>;

const from = (work: string): string => `Sentence from ${work}; model-labelled analysis`;
const [KUBLER, JURAFSKY] = ["Kübler, McDonald and Nivre (2009)", "Jurafsky and Martin"].map(from) as [string, string];

/** The first lecture's sentences. */
export const TEXTBOOK = {
  birds: glossed(CONSTRUCTED, null, "Small/2/amod birds/3/nsubj sing/0/root loudly/3/advmod", "ADJ NOUN VERB ADV"),
  hearing: glossed(
    KUBLER,
    null,
    `A/2/det hearing/4/nsubj:pass is/4/aux:pass scheduled/0/root on/7/case the/7/det issue/2/nmod today/4/advmod`,
    "DET NOUN AUX VERB ADP DET NOUN ADV",
  ),
  news: glossed(
    KUBLER,
    null,
    "Economic/2/amod news/3/nsubj had/0/root little/5/amod effect/3/obj on/8/case financial/8/amod markets/5/nmod",
    "ADJ NOUN VERB ADJ NOUN ADP ADJ NOUN",
  ),
  dog: glossed(
    from("McDonald, Pereira, Ribarov and Hajič (2005)"),
    null,
    `John/2/nsubj saw/0/root a/4/det dog/2/obj yesterday/2/advmod which/10/nsubj was/10/cop a/10/det
     Yorkshire/10/compound Terrier/4/acl:relcl`,
    "PROPN VERB DET NOUN ADV PRON AUX DET PROPN PROPN",
  ),
  flight: glossed(
    JURAFSKY,
    null,
    "Book/0/root me/1/iobj the/5/det morning/5/compound flight/1/obj",
    "VERB PRON DET NOUN NOUN",
  ),
  letter: glossed(CONSTRUCTED, null, "Letters/2/nsubj came/0/root from/4/case Oslo/1/nmod", "NOUN VERB ADP PROPN"),
  jetBlue: glossed(
    JURAFSKY,
    null,
    `JetBlue/2/nsubj canceled/0/root our/4/nmod:poss flight/2/obj this/6/det morning/2/obl which/10/nsubj was/10/cop
     already/10/advmod late/4/acl:relcl`,
    "PROPN VERB PRON NOUN DET NOUN PRON AUX ADV ADJ",
  ),
  hearingInPlace: glossed(
    KUBLER.replace("from", "after"),
    null,
    `A/2/det hearing/7/nsubj:pass on/5/case the/5/det issue/2/nmod is/7/aux:pass scheduled/0/root today/7/advmod`,
    "DET NOUN ADP DET NOUN AUX VERB ADV",
  ),
  twoPlaces: glossed(
    CONSTRUCTED,
    null,
    `She/2/nsubj spoke/0/root to/5/case a/5/det man/2/obl in/7/case Oslo/2/obl yesterday/2/obl:tmod who/10/nsubj
     sings/5/acl:relcl`,
    "PRON VERB ADP DET NOUN ADP PROPN NOUN PRON VERB",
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

const constructed = (words: string, tags: string, translation: string | null = null): string =>
  glossed(CONSTRUCTED, translation, words, tags);

/** No lesson solves these. The Latin ones have a level arc and a lower one, which are rare. */
const PRACTICE = {
  man: constructed(
    "A/2/det man/3/nsubj knocked/0/root who/5/nsubj sold/2/acl:relcl brushes/5/obj",
    "DET NOUN VERB PRON VERB NOUN",
  ),
  boat: constructed("The/2/det children/3/nsubj built/0/root a/5/det boat/3/obj", "DET NOUN VERB DET NOUN"),
  invite: constructed(
    "Who/6/obj did/4/aux Anna/4/nsubj want/0/root to/6/mark invite/4/xcomp",
    "PRON AUX PROPN VERB PART VERB",
  ),
  boy: constructed(
    "videt/0/root/sees puer/1/nsubj/boy puellam/1/obj/girl parvus/2/amod/small laetam/3/amod/happy",
    "VERB NOUN NOUN ADJ ADJ",
    "The small boy sees the happy girl.",
  ),
  rumours: constructed(
    "Rumours/2/nsubj spread/0/root quickly/2/advmod that/6/mark she/6/nsubj left/1/acl",
    "NOUN VERB ADV SCONJ PRON VERB",
  ),
  maps: constructed(
    "My/2/nmod:poss sister/3/nsubj reads/0/root old/5/amod maps/3/obj at/7/case night/3/obl",
    "PRON NOUN VERB ADJ NOUN ADP NOUN",
  ),
  king: constructed(
    `audit/0/root/hears rex/1/nsubj/king poetam/1/obj/poet valde/6/advmod/very miserum/3/amod/poor
     laetus/2/amod/glad`,
    "VERB NOUN NOUN ADV ADJ ADJ",
    "The king, who is very glad, hears the poor poet.",
  ),
  key: NAMED.stranding.text,
  guests: NAMED.comparison.text,
};

/** The sentences that exercises are set on. A seed is a place in this list, so links rely on its order. */
export const NATURAL = [
  ...Object.values(PRACTICE),
  ...Object.values(TEXTBOOK),
  ...Object.values(SHORT).map(({ text }) => text),
].join("\n");

/** Those whose tree can be built from the words alone: each has one natural reading, and no disputed head. */
export const UNAMBIGUOUS = [
  PRACTICE.boat,
  PRACTICE.man,
  PRACTICE.maps,
  PRACTICE.boy,
  PRACTICE.rumours,
  TEXTBOOK.birds,
  PRACTICE.invite,
  SENTENCES.goldenLine.text,
  PRACTICE.key,
  TEXTBOOK.dog,
].join("\n");

/** Those to name the construction of. Any five in a row have at least four different ones. */
export const TO_NAME = [
  PRACTICE.man,
  PRACTICE.boy,
  PRACTICE.invite,
  PRACTICE.guests,
  PRACTICE.key,
  NAMED.secondPosition.text,
  PRACTICE.rumours,
  NAMED.afterthought.text,
  SENTENCES.iliad.text,
  SENTENCES.czechTwo.text,
].join("\n");

/** The gallery's sentences as one text, in which a comment on each sets its slide. */
export const DECK = Object.values<Example>(SENTENCES)
  .map(({ title, lens, selection, text }) => {
    const view = `lens=${lens}${selection === undefined ? "" : ` selection=${selection}`}`;
    return `# title = ${title}\n# arcscope = ${view}\n${text}`;
  })
  .join("\n");
