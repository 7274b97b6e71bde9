// Writers for each shape of input that docs/formats.md promises, so that a whole treebank can be read back.
// A sentence is `{ words }`, as `analyze` gives it.

/** Each word with what a printer knows of it. `i` and `headI` count from 0 through the document, as spaCy does. */
function tokens(sentences) {
  let passed = 0;
  return sentences.map(({ words }, index) => {
    const start = passed;
    passed += words.length;
    return words.map((word, at) => ({
      ...word,
      id: at + 1,
      sentence: index + 1,
      i: start + at,
      headI: start + (word.head === 0 ? at : word.head - 1),
      headForm: (words[word.head - 1] ?? word).form,
      dep: word.head === 0 ? "ROOT" : word.deprel,
    }));
  });
}

const joined = (parts, isSpaced) => `${parts.join(isSpaced ? "\n\n" : "\n")}\n`;
const lines = (row, header) => (sentences, isSpaced) =>
  (header ? `${header}\n` : "") +
  joined(
    tokens(sentences).map((words) => words.map(row).join("\n")),
    isSpaced,
  );
const cells = (separator, row, header) => lines((word) => row(word).join(separator), header?.join(separator));
const tabs = (row, header) => cells("\t", row, header);
const spaces = (row) => cells(" ", row);
const quoted = (cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (separator, row, header) => cells(separator, (word) => row(word).map(String).map(quoted), header);
const blocks = (block) => (sentences, isSpaced) => joined(tokens(sentences).map(block), isSpaced);
const whole = (write) => (sentences) => write(tokens(sentences));

const attribute = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const tag = (name, values) =>
  `<${name}${Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${attribute(value)}"`)
    .join("")}/>`;
const xml = (root, word) =>
  whole((all) => {
    const sentence = (words) => `<sentence id="${words[0].sentence}">\n${words.map(word).join("\n")}\n</sentence>`;
    return `<?xml version="1.0"?>\n<${root}>\n${all.map(sentence).join("\n")}\n</${root}>\n`;
  });

/** Python's `repr`. */
function repr(value) {
  if (typeof value !== "string") return String(value);
  const text = value.replaceAll("\\", "\\\\");
  return text.includes("'") && !text.includes('"') ? `"${text}"` : `'${text.replaceAll("'", "\\'")}'`;
}
const list = (items) => `[${items.join(", ")}]`;

/** Right-aligned under the names, as R and pandas print a frame. */
function aligned(names, rows) {
  const all = [names, ...rows].map((row) => row.map(String));
  const widths = names.map((_, column) => all.reduce((most, row) => Math.max(most, [...row[column]].length), 0));
  const padded = (cell, column) => {
    const padding = " ".repeat(widths[column] - [...cell].length);
    return column === 0 ? cell + padding : padding + cell;
  };
  return `${all.map((row) => row.map(padded).join("  ")).join("\n")}\n`;
}

const TEX = { "\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}", "&": "\\symbol{38}" };
const tex = (text) => `{${text.replace(/[\\~^&%$#_{}]/g, (mark) => TEX[mark] ?? `\\${mark}`)}}`;
const relation = (word, words) =>
  `${word.deprel}(${word.head === 0 ? "ROOT" : words[word.head - 1].form}-${word.head}, ${word.form}-${word.id})`;
const record = ({ id, form, upos, head, deprel }) => ({ id, text: form, upos, head, deprel });
const conllu = (w) => [w.id, w.form, w.lemma, w.upos, "_", "_", w.head, w.deprel, "_", "_"];
const coreNlpArc = (w) => ({ dep: w.deprel, governor: w.head, dependent: w.id });

function spacyJson(all) {
  const document = { text: "", sents: [], tokens: [] };
  let end = -1;
  for (const words of all) {
    const first = end + 1;
    for (const word of words) {
      const start = end + 1;
      end = start + [...word.form].length;
      document.text += `${word.form} `;
      document.tokens.push({ id: word.i, start, end, pos: word.upos, dep: word.dep, head: word.headI });
    }
    document.sents.push({ start: first, end });
  }
  return JSON.stringify(document);
}

function displacy(words) {
  const arc = ({ id, head, deprel }) => ({
    start: Math.min(id, head) - 1,
    end: Math.max(id, head) - 1,
    label: deprel,
    dir: id < head ? "left" : "right",
  });
  const arcs = words.filter(({ head }) => head > 0).map(arc);
  return JSON.stringify({ words: words.map(({ form, upos }) => ({ text: form, tag: upos })), arcs });
}

function coreNlpXml(words) {
  const text = (form) => attribute(form).replaceAll(">", "&gt;");
  const token = ({ id, form }) => `<token id="${id}"><word>${text(form)}</word></token>`;
  const arc = ({ id, form, head, headForm, deprel }) =>
    `<dep type="${attribute(deprel)}"><governor idx="${head}">${text(headForm)}</governor>` +
    `<dependent idx="${id}">${text(form)}</dependent></dep>`;
  const arcs = `<dependencies type="basic-dependencies">\n${words.map(arc).join("\n")}\n</dependencies>`;
  return `<sentence id="${words[0].sentence}">\n<tokens>\n${words.map(token).join("\n")}\n</tokens>\n${arcs}\n</sentence>`;
}

const coreNlpText = (words) =>
  [
    `Sentence #${words[0].sentence} (${words.length} tokens):`,
    words.map(({ form }) => form).join(" "),
    "",
    "Tokens:",
    ...words.map(({ form, upos }) => `[Text=${form} PartOfSpeech=${upos}]`),
    "",
    "Dependency Parse (enhanced plus plus dependencies):",
    ...words.map((word) => relation(word, words)),
  ].join("\n");

const tikz = (words) =>
  [
    "\\begin{dependency}",
    `\\begin{deptext}\n${words.map(({ form }) => tex(form)).join(" \\& ")} \\\\\n\\end{deptext}`,
    ...words.map(({ id, head, deprel }) =>
      head === 0 ? `\\deproot{${id}}${tex(deprel)}` : `\\depedge{${head}}{${id}}${tex(deprel)}`,
    ),
    "\\end{dependency}",
  ].join("\n");

/** Further roots hang from the first. */
function withOneRoot(words) {
  const root = words.findIndex(({ head }) => head === 0) + 1;
  return words.map((word, at) => (word.head === 0 && at + 1 !== root ? { ...word, head: root } : word));
}
const unspaced = (text) => text.replace(/\s/g, "_");
const withNoSpace = (words) =>
  words.map((word) => ({ ...word, form: unspaced(word.form), lemma: unspaced(word.lemma) }));
const asSpacys = (words) => withOneRoot(withNoSpace(words));

/**
 * By name: `write(sentences, isSpaced)`, and what limits the shape.
 * - `adapt`: makes a sentence one that it can express. With no ids, only a root shows where a sentence is.
 * - `isWorded`: its heads are words, so a word that stands twice leaves a doubt.
 * - `hasNoIds`: without blank lines, some rows could belong to either of two sentences.
 * - `isWhole`: it has no place for blank lines.
 * - `fields`: what it has of each word, if not the form and the head.
 */
export const SHAPES = {
  "CoNLL-U": { write: tabs(conllu) },
  "CoNLL-U with spaces": { write: spaces(conllu), adapt: withNoSpace },
  "CoNLL-U Plus": {
    write: lines((w) => [w.form, w.id, w.deprel, w.head].join("\t"), "# global.columns = FORM ID DEPREL HEAD"),
  },
  "CoNLL-X": { write: tabs((w) => conllu(w).slice(0, 8)) },
  "CoNLL-2008": {
    write: tabs((w) => [w.id, w.form, w.lemma, w.upos, w.upos, w.form, w.lemma, w.upos, w.head, w.deprel, "_"]),
  },
  "CoNLL-2009": {
    write: tabs((w) => [
      w.id,
      w.form,
      w.lemma,
      w.lemma,
      w.upos,
      w.upos,
      "_",
      "_",
      w.head,
      w.head,
      w.deprel,
      w.deprel,
      "_",
      "_",
    ]),
  },
  "CoreNLP's CoNLL": { write: tabs((w) => [w.id, w.form, w.lemma, w.upos, "O", w.head, w.deprel]) },
  "Malt-TAB": {
    write: tabs((w) => [w.form, w.upos, w.head, w.head ? w.deprel : "ROOT"]),
    adapt: withOneRoot,
    hasNoIds: true,
  },
  "typed rows": { write: spaces((w) => [w.id, w.form, w.head, w.deprel]), adapt: withNoSpace },
  "head vectors": { write: blocks((words) => list(words.map(({ head }) => head))), fields: ["head"] },
  "Stanford notation": { write: blocks((words) => words.map((word) => relation(word, words)).join("\n")) },
  CSV: { write: csv(",", (w) => [w.id, w.form, w.head, w.deprel], ["id", "form", "head", "deprel"]) },
  "CSV, the word first": { write: csv(",", (w) => [w.form, w.id, w.head, w.deprel], ["form", "id", "head", "deprel"]) },
  "CSV with semicolons": { write: csv(";", (w) => [w.id, w.form, w.upos, w.head, w.deprel]) },
  "TSV, the word first": { write: tabs((w) => [w.form, w.id, w.head, w.deprel], ["word", "id", "head", "label"]) },
  "R's write.csv": {
    write: cells(
      ",",
      (w) =>
        [w.i + 1, "doc1", w.sentence, w.id, w.form, w.head, w.deprel].map(
          (cell) => `"${String(cell).replaceAll('"', '""')}"`,
        ),
      ["", "doc_id", "sentence_id", "token_id", "token", "head_token_id", "dep_rel"].map((name) => `"${name}"`),
    ),
  },
  "a printed data frame": {
    write: whole((all) =>
      aligned(
        ["", "id", "text", "upos", "head", "deprel"],
        all.flat().map((w) => [w.i, w.id, w.form, w.upos, w.head, w.deprel]),
      ),
    ),
    isWhole: true,
  },
  "pandas' CSV of spaCy's tokens": {
    write: csv(",", (w) => [w.i, w.form, w.dep, w.headI], ["", "text", "dep", "head"]),
    adapt: withOneRoot,
  },
  Markdown: {
    write: lines(
      (w) => `| ${[w.id, w.form.replaceAll("|", "\\|"), w.head, w.deprel].join(" | ")} |`,
      "| id | form | head | deprel |\n|---|---|---|---|",
    ),
    isWhole: true,
  },
  "spaCy's loop": { write: spaces((w) => [w.i, w.form, w.dep, w.headI]), adapt: asSpacys },
  "spaCy's loop without ids": { write: spaces((w) => [w.form, w.dep, w.headI]), adapt: asSpacys },
  "spaCy's loop with head.text": { write: spaces((w) => [w.form, w.dep, w.headForm]), adapt: asSpacys, isWorded: true },
  "spaCy's to_json": { write: whole(spacyJson), adapt: withOneRoot, isWhole: true },
  displaCy: { write: blocks(displacy), adapt: withOneRoot },
  "Stanza's tutorial": {
    write: tabs((w) => [
      `id: ${w.id}`,
      `word: ${w.form}`,
      `head id: ${w.head}`,
      `head: ${w.head ? w.headForm : "root"}`,
      `deprel: ${w.deprel}`,
    ]),
  },
  "Stanza's print": {
    write: whole((all) =>
      JSON.stringify(
        all.map((words) => words.map(record)),
        null,
        2,
      ),
    ),
    isWhole: true,
  },
  "JSON lines": { write: lines((word) => JSON.stringify(record(word))) },
  "CoreNLP's JSON": {
    write: whole((all) =>
      JSON.stringify({
        sentences: all.map((words) => ({
          basicDependencies: words.map(coreNlpArc),
          tokens: words.map(({ id, form }) => ({ index: id, word: form })),
        })),
      }),
    ),
    isWhole: true,
  },
  "CoreNLP's XML": {
    write: whole(
      (all) => `<root><document><sentences>\n${all.map(coreNlpXml).join("\n")}\n</sentences></document></root>`,
    ),
    isWhole: true,
  },
  "CoreNLP's text": { write: blocks(coreNlpText), adapt: withNoSpace },
  "UDPipe's reply": {
    write: (sentences) => JSON.stringify({ model: "m", result: tabs(conllu)(sentences, true) }),
    isWhole: true,
  },
  HanLP: {
    write: whole((all) =>
      JSON.stringify({
        tok: all.map((words) => words.map(({ form }) => form)),
        dep: all.map((words) => words.map(({ head, deprel }) => [head, deprel])),
      }),
    ),
    isWhole: true,
  },
  tuples: { write: blocks((words) => list(words.map((w) => `(${[w.form, w.head, w.deprel].map(repr).join(", ")})`))) },
  "a dictionary of columns": {
    write: blocks((words) =>
      JSON.stringify({ words: words.map(({ form }) => form), heads: words.map(({ head }) => head) }),
    ),
  },
  Perseus: {
    write: xml("treebank", (w) => tag("word", { id: w.id, form: w.form, relation: w.deprel, head: w.head })),
    isWhole: true,
  },
  MaltXML: {
    write: xml("treebank", (w) => tag("word", { id: w.id, form: w.form, deprel: w.deprel, head: w.head })),
    isWhole: true,
  },
  PROIEL: {
    write: xml("proiel", (w) =>
      tag("token", { id: w.i + 1, form: w.form, "head-id": w.head ? w.headI + 1 : undefined, relation: w.deprel }),
    ),
    isWhole: true,
  },
  CG3: { write: lines((w) => `"<${w.form}>"\n\t"${w.lemma}" ${w.upos} @${w.deprel} #${w.id}->${w.head}`) },
  "tikz-dependency": { write: blocks(tikz), fields: ["head"] },
  "a quoted mail": { write: (sentences, isSpaced) => tabs(conllu)(sentences, isSpaced).replace(/^(?=.|\n)/gm, "> ") },
  "a diff": { write: (sentences, isSpaced) => tabs(conllu)(sentences, isSpaced).replace(/^(?=.|\n)/gm, "+") },
  "numbered lines": {
    write: (sentences, isSpaced) =>
      tabs(conllu)(sentences, isSpaced)
        .split("\n")
        .map((line, at) => `${String(at + 1).padStart(6)}\t${line}`)
        .join("\n"),
  },
  WebAnno: {
    write: blocks((words) =>
      words
        .map((w) =>
          [
            `${w.sentence}-${w.id}`,
            `${w.i}-${w.i + 1}`,
            w.form,
            w.upos,
            w.dep,
            "basic",
            `${w.sentence}-${w.head || w.id}`,
            "",
          ].join("\t"),
        )
        .join("\n"),
    ),
    adapt: withOneRoot,
  },
};
