// What a new visitor sees first.
import { conllu } from "../conllu.js";

export const OPENING = conllu(
  {
    text_en: "My mind moves me to tell of forms changed into new bodies.",
    source: "Ovid, Metamorphoses 1.1–2; model-labelled analysis",
  },
  `In/8/case/into/in/ADP nova/8/amod/new/novus/ADJ fert/0/root/moves/fero/VERB animus/3/nsubj/mind/animus/NOUN
   mutatas/7/acl/changed/muto/VERB dicere/3/xcomp/to-tell/dico/VERB formas/6/obj/forms/forma/NOUN
   corpora/5/obl/bodies/corpus/NOUN`,
);
