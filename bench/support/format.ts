export interface Verdict {
  target: string;
  measured: string;
  met: boolean;
}

/** A heading row, then the others. */
export type Table = string[][];

const threeDigits = (value: number): string => (value >= 99.95 ? value.toFixed(0) : value.toPrecision(3));

export function formatTime(nanoseconds: number): string {
  if (nanoseconds < 999.5) return `${threeDigits(nanoseconds)} ns`;
  if (nanoseconds < 999.5e3) return `${threeDigits(nanoseconds / 1e3)} µs`;
  return `${threeDigits(nanoseconds / 1e6)} ms`;
}

export const formatBytes = (bytes: number): string => `${Math.round(bytes).toLocaleString('en-US')} B`;

export const formatMegabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** Rounds down, so that a ratio just under a target never reads as the target. */
export const formatRatio = (ratio: number): string => `${(Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)}×`;

export function verdictTable(verdicts: Verdict[]): Table {
  const rows = verdicts.map(({ target, measured, met }) => [target, measured, met ? 'met' : 'MISSED']);
  return [['Target', 'Measured', 'Result'], ...rows];
}

/** A Markdown table that is aligned, so that it also reads in a terminal. Columns of figures are set right. */
export function renderTable([heading, ...rows]: Table): string {
  const widths = heading.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column].length)),
  );
  const right = heading.map((_, column) => rows.every((row) => /^(-?[\d.,]+ ?\S*)?$/.test(row[column])));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell[right[column] ? 'padStart' : 'padEnd'](widths[column])).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (right[column] ? ':' : '-'));
  return [heading, rule, ...rows].map(line).join('\n');
}

export function printTables(...tables: Table[]): void {
  for (const table of tables) if (table.length > 1) console.log(`\n${renderTable(table)}`);
}
