// Statistics and Markdown.

/** The middle value, which a few disturbed samples do not move. */
export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** The mean that suits ratios. */
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** A figure to about three digits, or nothing for one that was not measured. */
export const figure = (value) => value?.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) ?? "";

/** Prints a table under a heading. */
export function printTable(heading, header, rows) {
  const lines = [header, header.map((_, index) => (index === 0 ? "---" : "--:")), ...rows];
  console.log(`### ${heading}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}
