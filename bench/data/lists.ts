import { lazy, parsed, times } from './random.js';
import { large, small, type Order, type Sample } from './records.js';

/** A sample's lists in ascending order, and values to look for in them. */
export interface Sorted {
  totals: number[];
  names: string[];
  /** Ascending by total. */
  orders: Order[];
  sought: Order[];
}

function toSorted({ totals, names, orders, otherOrders }: Sample): Sorted {
  return parsed({
    totals: totals.toSorted((a, b) => a - b),
    names: names.toSorted(),
    orders: orders.toSorted((a, b) => a.total - b.total),
    sought: otherOrders.slice(0, 50),
  });
}

export const sorted = lazy(() => large().map(toSorted));

/** The small samples' records as a table: the names of the columns, and a row for each record. */
export const tables = lazy(() =>
  small().map(({ orders }) => {
    const header = ['id', 'reference', 'status', 'paid', 'total', 'quantity'] as const;
    const rows = orders.map((order) => header.map((name) => order[name]));
    return parsed({ header, rows, entries: rows.map((row) => row.map((cell, at) => [header[at], cell])) });
  }),
);

/** The large sample's records in an array that was made at its length, which V8 takes to have holes ever after. */
export const presized = lazy(() =>
  large().map(({ orders }) => Object.assign(new Array<Order>(orders.length), orders)),
);

/** The large sample's records in a frozen array, as a store holds them. */
export const frozen = lazy(() => large().map(({ orders }) => ({ list: Object.freeze([...orders]) })));

/** One input: 20,000 rows. After so long a list, V8 may make every later array from the same line more slowly. */
export const exported = lazy(() => large().map(({ orders }) => times(10, () => orders).flat()));

/** The large sample's records in an object, under their numeric ids. */
export const byId = lazy(() =>
  large().map(({ orders }) => Object.fromEntries(orders.map((order) => [order.id, order]))),
);
