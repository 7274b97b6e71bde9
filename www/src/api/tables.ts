// A table of results: fields by items. The screen, the terminal, CSV, HTML and LaTeX are all written from it.

export type Cell = string | number | boolean | null;

export interface Field<Item> {
  /** Its name in CSV. */
  key: string;
  title: string;
  value(item: Item): Cell;
  /** The value as people read it. */
  text?(item: Item): string;
}

export interface Table<Item> {
  title: string;
  /** In the order of the CSV, where a new one goes last. */
  fields: Field<Item>[];
  items: Item[];
  /** The keys of the fields that people read, in their order. By default, all. */
  read?: string[];
  /** Whether people read it with a column for each item. */
  isTurned?: boolean;
}

export const field = <Item>(
  key: string,
  title: string,
  value: Field<Item>["value"],
  text?: Field<Item>["text"],
): Field<Item> => ({ key, title, value, text });

export const fieldOf = <Item>({ fields }: Pick<Table<Item>, "fields">, key: string): Field<Item> =>
  fields.find((known) => known.key === key)!;

export function textOf<Item>({ value, text }: Field<Item>, item: Item): string {
  if (text) return text(item);
  const cell = value(item);
  return typeof cell === "number" ? grouped(cell) : String(cell ?? "–");
}

/** The table as people read it. The first row and the first column are headings. */
export function grid<Item>(table: Table<Item>): string[][] {
  const fields = table.read?.map((key) => fieldOf(table, key)) ?? table.fields;
  const lines = fields.map((shown) => [shown.title, ...table.items.map((item) => textOf(shown, item))]);
  return table.isTurned ? lines : lines[0]!.map((_, index) => lines.map((line) => line[index]!));
}

export const grouped = (count: number): string => count.toLocaleString("en");

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** To one decimal, but 100 only for all and 0 only for none. */
export function percent(part: number, whole: number): string {
  if (whole === 0) return "–";
  const share = (100 * part) / whole;
  return `${part > 0 && share < 0.05 ? "<0.1" : (part < whole ? Math.min(share, 99.9) : share).toFixed(1)}%`;
}

export const rounded = (value: number): number => Number(value.toFixed(4));

/** A share in percent, for CSV. */
export const inPercent = (part: number, whole: number): number | null =>
  whole === 0 ? null : rounded((100 * part) / whole);

export const shareInPercent = (share: number | null): number | null => (share === null ? null : rounded(100 * share));

/** A spreadsheet would run text that begins like a formula, so an apostrophe goes before it. */
function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  // Where the list separator is a semicolon, a cell can begin after one.
  const inert = cell.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠]|[\t\r])/g, "$1'");
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLine = (cells: Cell[]): string => `${cells.map(csvCell).join(",")}\r\n`;

export const toCsv = <Item>({ fields, items }: Table<Item>): string =>
  [fields.map(({ key }) => key), ...items.map((item) => fields.map(({ value }) => value(item)))].map(csvLine).join("");
