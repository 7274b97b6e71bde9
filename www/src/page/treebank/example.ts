// Latin verse beside Latin prose. The analyses are model-labelled, in Universal Dependencies' relations.
import { conllu } from "../conllu.js";

/** Each sentence's source, and its words as form/head/relation. */
const VERSE = [
  [
    "Ovid, Metamorphoses 1.1",
    "In/8/case nova/8/amod fert/0/root animus/3/nsubj mutatas/7/acl dicere/3/xcomp formas/6/obj corpora/5/obl",
  ],
  ["Ovid, Metamorphoses 1.89", "Aurea/5/amod prima/3/advcl sata/0/root est/3/aux aetas/3/nsubj"],
  ["Ovid, Metamorphoses 1.147", "Lurida/4/amod terribiles/5/amod miscent/0/root aconita/3/obj novercae/3/nsubj"],
  ["Ovid, Metamorphoses 1.452", "Primus/2/amod amor/4/nsubj Phoebi/2/nmod Daphne/0/root Peneia/4/amod"],
  ["Virgil, Eclogues 1.2", "Silvestrem/3/amod tenui/5/amod Musam/4/obj meditaris/0/root avena/4/obl"],
  ["Virgil, Eclogues 2.1", "Formosum/5/amod pastor/4/nsubj Corydon/2/appos ardebat/0/root Alexin/4/obj"],
  ["Virgil, Eclogues 2.50", "Mollia/4/amod luteola/5/amod pingit/0/root vaccinia/3/obj caltha/3/obl"],
  ["Virgil, Eclogues 4.4", "Ultima/6/amod Cumaei/5/amod venit/0/root iam/3/advmod carminis/6/nmod aetas/3/nsubj"],
  ["Virgil, Eclogues 4.5", "Magnus/6/amod ab/3/case integro/5/obl saeclorum/6/nmod nascitur/0/root ordo/5/nsubj"],
  ["Virgil, Eclogues 10.69", "Omnia/2/obj vincit/0/root Amor/2/nsubj"],
  ["Virgil, Aeneid 1.33", "Tantae/2/amod molis/0/root erat/2/cop Romanam/6/amod condere/2/csubj gentem/5/obj"],
  ["Virgil, Aeneid 2.3", "Infandum/5/amod regina/3/vocative iubes/0/root renovare/3/xcomp dolorem/4/obj"],
  ["Virgil, Aeneid 4.139", "Aurea/4/amod purpuream/5/amod subnectit/0/root fibula/3/nsubj vestem/3/obj"],
  ["Horace, Odes 3.2.13", "Dulce/0/root et/3/cc decorum/1/conj est/1/cop pro/6/case patria/7/obl mori/1/csubj"],
  ["Horace, Odes 3.30.1", "Exegi/0/root monumentum/1/obj aere/4/obl perennius/2/amod"],
  [
    "Horace, Epistles 2.1.156",
    "Graecia/5/nsubj capta/1/acl ferum/4/amod victorem/5/obj cepit/0/root et/8/cc " +
      "artes/8/obj intulit/5/conj agresti/10/amod Latio/8/obl",
  ],
];

const PROSE = [
  ["Caesar, Gallic War 1.1", "Gallia/4/nsubj est/4/aux omnis/1/det divisa/0/root in/6/case partes/4/obl tres/6/nummod"],
  [
    "Caesar, Gallic War 1.1",
    "Hi/8/nsubj omnes/1/det lingua/8/obl institutis/3/conj legibus/3/conj inter/7/case se/8/obl differunt/0/root",
  ],
  ["Caesar, Gallic War 1.1", "Horum/3/nmod omnium/1/det fortissimi/0/root sunt/3/cop Belgae/3/nsubj"],
  [
    "Caesar, Gallic War 1.2",
    "Apud/2/case Helvetios/4/obl longe/4/advmod nobilissimus/0/root " +
      "fuit/4/cop et/7/cc ditissimus/4/conj Orgetorix/4/nsubj",
  ],
  [
    "Caesar, Gallic War 1.4",
    "Ea/2/det res/7/nsubj est/7/aux Helvetiis/7/obl per/6/case indicium/7/obl enuntiata/0/root",
  ],
  [
    "Caesar, Gallic War 1.7",
    "Pontem/7/nsubj qui/5/nsubj erat/5/cop ad/5/case Genavam/1/acl iubet/0/root rescindi/6/ccomp",
  ],
  [
    "Cicero, Against Catiline 1.1",
    "Quo/4/advmod usque/1/fixed tandem/4/advmod abutere/0/root Catilina/4/vocative patientia/4/obl nostra/6/det",
  ],
  [
    "Cicero, Against Catiline 1.1",
    "Quem/3/det ad/3/case finem/6/obl sese/6/obj effrenata/7/amod iactabit/0/root audacia/6/nsubj",
  ],
  ["Cicero, Against Catiline 1.1", "Patere/5/ccomp tua/3/det consilia/1/nsubj non/5/advmod sentis/0/root"],
  ["Cicero, Against Catiline 1.2", "Senatus/3/nsubj haec/3/obj intellegit/0/root consul/5/nsubj videt/3/conj"],
  ["Tacitus, Annals 1.1", "Urbem/6/obj Romam/1/appos a/4/case principio/6/obl reges/6/nsubj habuere/0/root"],
  ["Tacitus, Agricola 30", "Ubi/3/mark solitudinem/3/obj faciunt/5/advcl pacem/5/xcomp appellant/0/root"],
];

const toConllu = ([source, words]: string[]): string =>
  `${conllu({ sent_id: source!, source: `${source}; model-labelled analysis` }, words!)}\n`;

export const EXAMPLES = { "Latin verse": VERSE.map(toConllu).join(""), "Latin prose": PROSE.map(toConllu).join("") };
