// CoNLL-U for the sentences that the page writes itself.

type Cells = (string | number)[];

/** A word is its form, head, relation, gloss, lemma and tag, as far as it has them. In a string, slashes part these. */
export function conllu(comments: Record<string, string | null>, words: string | Cells[]): string {
  const row = ([form, head, relation = "_", gloss, lemma = "_", tag = "_"]: Cells, index: number): string =>
    [index + 1, form, lemma, tag, "_", "_", head, relation, "_", gloss ? `Gloss=${gloss}` : "_"].join("\t");
  const rows = typeof words === "string" ? words.match(/\S+/g)!.map((word) => word.split("/")) : words;
  const heading = Object.entries(comments).flatMap(([key, value]) => (value ? [`# ${key} = ${value}`] : []));
  return [...heading, ...rows.map(row), ""].join("\n");
}
