// Counts from published treebanks. The conformance run makes them again from the files.

export interface Counted {
  title: string;
  file: string;
  /** Who made the trees. */
  credit: string;
  sentences: number;
  nonProjective: number;
  illNested: number;
  /** With no arc from the root: those that it has, and the mean in a random order. */
  crossings: number;
  byChance: number;
}

type Counts = [sentences: number, nonProjective: number, illNested: number, crossings: number, byChance: number];

function counted(title: string, file: string, credit: string, counts: Counts): Counted {
  const [sentences, nonProjective, illNested, crossings, byChance] = counts;
  return { title, file, credit, sentences, nonProjective, illNested, crossings, byChance };
}

export const COUNTS = {
  english: counted(
    "English",
    "en_ewt-ud-test.conllu",
    "UD English EWT, by Silveira, Dozat, Manning and others",
    [2077, 26, 0, 31, 62283],
  ),
  czech: counted("Czech", "cs_cac-ud-test.conllu", "UD Czech CAC, by Hladká and Zeman", [628, 73, 0, 138, 33105]),
  dutch: counted(
    "Dutch",
    "nl_alpino-ud-test.conllu",
    "UD Dutch Alpino, by Zeman, Žabokrtský, Bouma and van Noord",
    [596, 85, 0, 313, 30288],
  ),
  greek: counted(
    "Ancient Greek",
    "grc_perseus-ud-test.conllu",
    "UD Ancient Greek Perseus, by Celano and Zeman",
    [1306, 813, 17, 3903, 52181],
  ),
  antigone: counted(
    "Sophocles, Antigone",
    "antigone.xml",
    "Perseus Digital Library, annotated by Francesco Mambrini",
    [685, 425, 35, 1858, 15890],
  ),
  ovid: counted("Ovid, Metamorphoses 1", "ovid.xml", "Perseus Digital Library", [308, 221, 47, 1278, 11635]),
};

/** The non-projective arcs of the Ancient Greek file. */
export const GREEK_ARCS = { lower: 1, level: 15, upper: 1960 };

/** Pitler et al.'s Table 1: the percentage of the CoNLL-X training sentences in each class. */
export const PITLER = {
  languages: ["Arabic", "Czech", "Danish", "Dutch", "Portuguese", "Swedish"],
  classes: [
    ["projective", "O(n³)", [88.8, 76.8, 84.4, 63.6, 81.1, 90.2]],
    ["gapMinding", "O(n⁵)", [95.5, 97.2, 96.1, 90.4, 93.5, 97.7]],
    ["wellNestedBlockDegree2", "O(n⁷)", [99.9, 99.5, 99.7, 96.6, 95.4, 99.2]],
    ["oneEndpointCrossing", "O(n⁴)", [99.8, 98.8, 99.1, 95.8, 99.3, 98.7]],
  ],
} as const;
