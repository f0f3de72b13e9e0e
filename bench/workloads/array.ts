import { exported, frozen, presized, sorted, tables } from '../data/lists.js';
import { records, small } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { setWorkloads, freshLists } from './array-sets.js';
import { on, sized } from './define.js';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = ['first', 'head', 'join', 'last', 'reverse'];

const copying = [
  sized('chunk', 'records', (chunk, { orders }) => chunk(orders, 4)),
  sized('chunk', 'batches of 100', (chunk, { ids }) => chunk(ids, 100)),
  sized('compact', 'numbers', (compact, { ids }) => compact(ids)),
  sized('concat', 'two lists and an item', (concat, { orders, otherOrders }) =>
    concat(orders, otherOrders, orders[0]),
  ),
  sized('drop', 'three records', (drop, { orders }) => drop(orders, 3)),
  sized('drop', 'one number', (drop, { totals }) => drop(totals)),
  on('drop', 'from a list made at its length', presized, (drop, orders) => drop(orders, 3)),
  on('drop', 'from a frozen list', frozen, (drop, { list }) => drop(list, 3)),
  on('drop', 'from 20,000 rows', exported, (drop, rows) => drop(rows, 1)),
  sized('dropRight', 'three records', (dropRight, { orders }) => dropRight(orders, 3)),
  sized('dropWhile', 'function', (dropWhile, { orders }) => dropWhile(orders, (order) => order.total < 450)),
  sized('dropRightWhile', 'key', (dropRightWhile, { orders }) => dropRightWhile(orders, 'paid')),
  sized('take', 'half', (take, { orders }) => take(orders, orders.length / 2)),
  sized('takeRight', 'five', (takeRight, { names }) => takeRight(names, 5)),
  sized('takeWhile', 'function', (takeWhile, { orders }) => takeWhile(orders, (order) => order.id < 1500)),
  sized('takeRightWhile', 'function', (takeRightWhile, { orders }) =>
    takeRightWhile(orders, (order) => order.id > 1004),
  ),
  sized('initial', 'strings', (initial, { names }) => initial(names)),
  sized('tail', 'strings', (tail, { names }) => tail(names)),
  sized('slice', 'all but the ends', (slice, { orders }) => slice(orders, 2, -2)),
  sized('splitAt', 'records', (splitAt, { orders }) => splitAt(orders, 3)),
  sized('move', 'records', (move, { orders }) => move(orders, 2, -2)),
  sized('rotate', 'records', (rotate, { orders }) => rotate(orders, 3)),
  sized('sortWith', 'two comparators', (sortWith, { orders }) =>
    sortWith(
      orders,
      (a, b) => a.quantity - b.quantity,
      (a, b) => b.total - a.total,
    ),
  ),
];

const combining = [
  sized('flatten', 'tags', (flatten, { tagLists }) => flatten(tagLists)),
  sized('flattenDeep', 'four levels', (flattenDeep, { nested }) => flattenDeep(nested)),
  sized('flattenDepth', 'two of four levels', (flattenDepth, { nested }) => flattenDepth(nested, 2)),
  sized('intersperse', 'strings', (intersperse, { names }) => intersperse(names, '>')),
  sized('intercalate', 'tags', (intercalate, { tagLists }) => intercalate(tagLists, '-')),
  sized('interleave', 'two lists', (interleave, { names, otherNames }) => interleave(names, otherNames)),
  sized('zip', 'two lists', (zip, { names, totals }) => zip(names, totals)),
  sized('zipWith', 'two lists', (zipWith, { ids, totals }) =>
    zipWith(ids, totals, (id, total) => id + total),
  ),
  on('unzip', 'table', tables, (unzip, { rows }) => unzip(rows)),
  on('unzipWith', 'table', tables, (unzipWith, { rows }) => unzipWith(rows, (...column) => column.join())),
  on('zipObject', 'rows of a table', tables, (zipObject, { header, rows }) =>
    rows.map((row) => zipObject(header, row)),
  ),
  sized('zipObject', 'look-up table', (zipObject, { names, totals }) => zipObject(names, totals)),
  sized('zipObjectDeep', 'settings', (zipObjectDeep, { paths, ids }) => zipObjectDeep(paths, ids)),
  on('fromPairs', 'records', tables, (fromPairs, { entries }) => entries.map((pairs) => fromPairs(pairs))),
];

const searching = [
  sized('findIndex', 'function', (findIndex, { orders }) => {
    const { id } = orders[orders.length - 3];
    return findIndex(orders, (order) => order.id === id);
  }),
  sized('findIndex', 'pattern, from an index', (findIndex, { orders }) =>
    findIndex(orders, { id: orders[orders.length - 3].id }, 2),
  ),
  sized('findLastIndex', 'function', (findLastIndex, { orders }) => {
    const { id } = orders[2];
    return findLastIndex(orders, (order) => order.id === id);
  }),
  sized('findLastIndex', 'pair, from an index', (findLastIndex, { orders }) =>
    findLastIndex(orders, ['id', orders[2].id], -2),
  ),
  sized('indexOf', 'strings', (indexOf, { names, otherNames }) => indexOf(names, otherNames[7])),
  sized('indexOf', 'numbers, from an index', (indexOf, { ids, otherIds }) => indexOf(ids, otherIds[7], 2)),
  sized('lastIndexOf', 'strings', (lastIndexOf, { names, otherNames }) => lastIndexOf(names, otherNames[2])),
  sized('lastIndexOf', 'numbers, from an index', (lastIndexOf, { ids, otherIds }) =>
    lastIndexOf(ids, otherIds[2], -2),
  ),
  on('nth', 'from the end', records, (nth, orders) => orders.map(({ lines }) => nth(lines, -2))),
  on('sortedIndex', 'numbers', sorted, (sortedIndex, { totals, sought }) =>
    sought.map(({ total }) => sortedIndex(totals, total)),
  ),
  on('sortedIndex', 'strings', sorted, (sortedIndex, { names, sought }) =>
    sought.map(({ customer }) => sortedIndex(names, customer.name)),
  ),
  on('sortedLastIndex', 'numbers', sorted, (sortedLastIndex, { totals, sought }) =>
    sought.map(({ total }) => sortedLastIndex(totals, total)),
  ),
  on('sortedIndexOf', 'numbers', sorted, (sortedIndexOf, { totals, sought }) =>
    sought.map(({ total }) => sortedIndexOf(totals, total)),
  ),
  on('sortedLastIndexOf', 'numbers', sorted, (sortedLastIndexOf, { totals, sought }) =>
    sought.map(({ total }) => sortedLastIndexOf(totals, total)),
  ),
  on('sortedIndexBy', 'key', sorted, (sortedIndexBy, { orders, sought }) =>
    sought.map((order) => sortedIndexBy(orders, order, 'total')),
  ),
  on('sortedLastIndexBy', 'function', sorted, (sortedLastIndexBy, { orders, sought }) =>
    sought.map((order) => sortedLastIndexBy(orders, order, ({ total }) => total)),
  ),
  on('sortedUniq', 'strings', sorted, (sortedUniq, { names }) => sortedUniq(names)),
  on('sortedUniqBy', 'function', sorted, (sortedUniqBy, { orders }) =>
    sortedUniqBy(orders, ({ total }) => Math.floor(total)),
  ),
];

const changing = [
  sized('fill', 'numbers', (fill, { ids }) => fill(ids, 0), freshLists),
  on('fill', 'a range of strings', small, (fill, { names }) => fill(names, '***', 2, -2), freshLists),
  sized('pullAt', 'two indexes', (pullAt, { orders }) => pullAt(orders, [6, 2]), freshLists),
  sized(
    'remove',
    'one record',
    (remove, { orders }) => remove(orders, (order) => order.id === 1004),
    freshLists,
  ),
  sized('remove', 'most records', (remove, { orders }) => remove(orders, 'paid'), freshLists),
];

export const workloads: AnyWorkload[] = [
  ...copying,
  ...combining,
  ...searching,
  ...changing,
  setWorkloads,
].flat();
