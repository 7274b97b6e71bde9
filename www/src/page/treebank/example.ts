// Latin verse beside Latin prose. The analyses are model-labelled, in Universal Dependencies' relations.
import { conllu } from "../conllu.js";

/** Each sentence's source, and its words as form/head/relation/tag. */
const VERSE = [
  [
    "Ovid, Metamorphoses 1.1",
    "In/8/case/ADP nova/8/amod/ADJ fert/0/root/VERB animus/3/nsubj/NOUN mutatas/7/acl/VERB " +
      "dicere/3/xcomp/VERB formas/6/obj/NOUN corpora/5/obl/NOUN",
  ],
  ["Ovid, Metamorphoses 1.89", "Aurea/5/amod/ADJ prima/3/advcl/ADJ sata/0/root/VERB est/3/aux/AUX aetas/3/nsubj/NOUN"],
  [
    "Ovid, Metamorphoses 1.147",
    "Lurida/4/amod/ADJ terribiles/5/amod/ADJ miscent/0/root/VERB aconita/3/obj/NOUN novercae/3/nsubj/NOUN",
  ],
  [
    "Ovid, Metamorphoses 1.452",
    "Primus/2/amod/ADJ amor/4/nsubj/NOUN Phoebi/2/nmod/PROPN Daphne/0/root/PROPN Peneia/4/amod/ADJ",
  ],
  [
    "Virgil, Eclogues 1.2",
    "Silvestrem/3/amod/ADJ tenui/5/amod/ADJ Musam/4/obj/NOUN meditaris/0/root/VERB avena/4/obl/NOUN",
  ],
  [
    "Virgil, Eclogues 2.1",
    "Formosum/5/amod/ADJ pastor/4/nsubj/NOUN Corydon/2/appos/PROPN ardebat/0/root/VERB Alexin/4/obj/PROPN",
  ],
  [
    "Virgil, Eclogues 2.50",
    "Mollia/4/amod/ADJ luteola/5/amod/ADJ pingit/0/root/VERB vaccinia/3/obj/NOUN caltha/3/obl/NOUN",
  ],
  [
    "Virgil, Eclogues 4.4",
    "Ultima/6/amod/ADJ Cumaei/5/amod/ADJ venit/0/root/VERB iam/3/advmod/ADV carminis/6/nmod/NOUN aetas/3/nsubj/NOUN",
  ],
  [
    "Virgil, Eclogues 4.5",
    "Magnus/6/amod/ADJ ab/3/case/ADP integro/5/obl/ADJ saeclorum/6/nmod/NOUN nascitur/0/root/VERB ordo/5/nsubj/NOUN",
  ],
  ["Virgil, Eclogues 10.69", "Omnia/2/obj/PRON vincit/0/root/VERB Amor/2/nsubj/PROPN"],
  [
    "Virgil, Aeneid 1.33",
    "Tantae/2/amod/DET molis/0/root/NOUN erat/2/cop/AUX Romanam/6/amod/ADJ condere/2/csubj/VERB gentem/5/obj/NOUN",
  ],
  [
    "Virgil, Aeneid 2.3",
    "Infandum/5/amod/ADJ regina/3/vocative/NOUN iubes/0/root/VERB renovare/3/xcomp/VERB dolorem/4/obj/NOUN",
  ],
  [
    "Virgil, Aeneid 4.139",
    "Aurea/4/amod/ADJ purpuream/5/amod/ADJ subnectit/0/root/VERB fibula/3/nsubj/NOUN vestem/3/obj/NOUN",
  ],
  [
    "Horace, Odes 3.2.13",
    "Dulce/0/root/ADJ et/3/cc/CCONJ decorum/1/conj/ADJ est/1/cop/AUX pro/6/case/ADP " +
      "patria/7/obl/NOUN mori/1/csubj/VERB",
  ],
  ["Horace, Odes 3.30.1", "Exegi/0/root/VERB monumentum/1/obj/NOUN aere/4/obl/NOUN perennius/2/amod/ADJ"],
  [
    "Horace, Epistles 2.1.156",
    "Graecia/5/nsubj/PROPN capta/1/acl/VERB ferum/4/amod/ADJ victorem/5/obj/NOUN cepit/0/root/VERB " +
      "et/8/cc/CCONJ artes/8/obj/NOUN intulit/5/conj/VERB agresti/10/amod/ADJ Latio/8/obl/PROPN",
  ],
];

const PROSE = [
  [
    "Caesar, Gallic War 1.1",
    "Gallia/4/nsubj/PROPN est/4/aux/AUX omnis/1/det/DET divisa/0/root/VERB in/6/case/ADP " +
      "partes/4/obl/NOUN tres/6/nummod/NUM",
  ],
  [
    "Caesar, Gallic War 1.1",
    "Hi/8/nsubj/PRON omnes/1/det/DET lingua/8/obl/NOUN institutis/3/conj/NOUN legibus/3/conj/NOUN " +
      "inter/7/case/ADP se/8/obl/PRON differunt/0/root/VERB",
  ],
  [
    "Caesar, Gallic War 1.1",
    "Horum/3/nmod/PRON omnium/1/det/DET fortissimi/0/root/ADJ sunt/3/cop/AUX Belgae/3/nsubj/PROPN",
  ],
  [
    "Caesar, Gallic War 1.2",
    "Apud/2/case/ADP Helvetios/4/obl/PROPN longe/4/advmod/ADV nobilissimus/0/root/ADJ fuit/4/cop/AUX " +
      "et/7/cc/CCONJ ditissimus/4/conj/ADJ Orgetorix/4/nsubj/PROPN",
  ],
  [
    "Caesar, Gallic War 1.4",
    "Ea/2/det/DET res/7/nsubj/NOUN est/7/aux/AUX Helvetiis/7/obl/PROPN per/6/case/ADP " +
      "indicium/7/obl/NOUN enuntiata/0/root/VERB",
  ],
  [
    "Caesar, Gallic War 1.7",
    "Pontem/7/nsubj/NOUN qui/5/nsubj/PRON erat/5/cop/AUX ad/5/case/ADP Genavam/1/acl/PROPN " +
      "iubet/0/root/VERB rescindi/6/ccomp/VERB",
  ],
  [
    "Cicero, Against Catiline 1.1",
    "Quo/4/advmod/ADV usque/1/fixed/ADV tandem/4/advmod/ADV abutere/0/root/VERB Catilina/4/vocative/PROPN " +
      "patientia/4/obl/NOUN nostra/6/det/DET",
  ],
  [
    "Cicero, Against Catiline 1.1",
    "Quem/3/det/DET ad/3/case/ADP finem/6/obl/NOUN sese/6/obj/PRON effrenata/7/amod/ADJ " +
      "iactabit/0/root/VERB audacia/6/nsubj/NOUN",
  ],
  [
    "Cicero, Against Catiline 1.1",
    "Patere/5/ccomp/VERB tua/3/det/DET consilia/1/nsubj/NOUN non/5/advmod/PART sentis/0/root/VERB",
  ],
  [
    "Cicero, Against Catiline 1.2",
    "Senatus/3/nsubj/NOUN haec/3/obj/PRON intellegit/0/root/VERB consul/5/nsubj/NOUN videt/3/conj/VERB",
  ],
  [
    "Tacitus, Annals 1.1",
    "Urbem/6/obj/NOUN Romam/1/appos/PROPN a/4/case/ADP principio/6/obl/NOUN reges/6/nsubj/NOUN habuere/0/root/VERB",
  ],
  [
    "Tacitus, Agricola 30",
    "Ubi/3/mark/SCONJ solitudinem/3/obj/NOUN faciunt/5/advcl/VERB pacem/5/xcomp/NOUN appellant/0/root/VERB",
  ],
];

function cells(word: string): string[] {
  const [form, head, relation, tag] = word.split("/");
  return [form!, head!, relation!, "", "_", tag!];
}

const toConllu = ([source, words]: string[]): string =>
  `${conllu({ sent_id: source!, source: `${source}; model-labelled analysis` }, words!.split(" ").map(cells))}\n`;

export const EXAMPLES = { "Latin verse": VERSE.map(toConllu).join(""), "Latin prose": PROSE.map(toConllu).join("") };
