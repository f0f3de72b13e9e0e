import { isList } from './items.js';

/** Turns rows into columns. Short rows are padded with `undefined`, and what is not a list is no row. */
export function transpose(candidates: ArrayLike<unknown>): unknown[][] {
  const rows: ArrayLike<unknown>[] = [];
  let width = 0;
  for (let index = 0; index < candidates.length; index++) {
    const row = candidates[index];
    if (!isList(row)) continue;
    rows.push(row);
    if (row.length > width) width = row.length;
  }
  const columns = new Array<unknown[]>(width);
  for (let index = 0; index < width; index++) columns[index] = columnAt(rows, index);
  return columns;
}

function columnAt(rows: ArrayLike<unknown>[], index: number): unknown[] {
  // Pairs are the common case, and a literal is the cheapest array to make.
  if (rows.length === 2) return [rows[0][index], rows[1][index]];
  const column = new Array<unknown>(rows.length);
  for (let row = 0; row < rows.length; row++) column[row] = rows[row][index];
  return column;
}
