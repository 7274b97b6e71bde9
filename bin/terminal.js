// Text for a terminal.

/** A file's own text must not be able to steer the terminal. */
export const printable = (/** @type {string} */ text) => text.replace(/\p{Cc}/gu, "\uFFFD");

/**
 * A table, with its first column flush left and the others flush right.
 * @param {string[][]} grid
 */
export function aligned(grid) {
  const rows = grid.map((cells) => cells.map(printable));
  const widths = rows[0].map((_, column) => rows.reduce((most, cells) => Math.max(most, cells[column].length), 0));
  const line = (cells) =>
    cells.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join("   ");
  return `${rows.map(line).join("\n")}\n`;
}
