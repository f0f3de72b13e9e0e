import fc from 'fast-check';
import {
  anything,
  arrayOf,
  fresh,
  item,
  listOf,
  mostly,
  nil,
  number,
  path,
  position,
  primitive,
  smallInteger,
  SYMBOLS,
  text,
  toArguments,
} from '../../support/values.js';
import { asCallback, call, callback, iteratee, spyOf, type Cases } from '../case.js';

const longList = fc.array(fc.oneof({ weight: 40, arbitrary: smallInteger }, nil), {
  minLength: 30,
  maxLength: 50,
});
const withHole = longList.map((array) => (delete array[20], array));
const list = fc.oneof({ weight: 6, arbitrary: listOf(item) }, longList, withHole);
const locked = fc
  .tuple(arrayOf(item), fc.constantFrom<any>(Object.freeze, Object.seal, Object.preventExtensions))
  .map(([array, lock]) => lock(array));
const target = fc.oneof({ weight: 12, arbitrary: list }, locked);
const index = fc.oneof(
  { weight: 8, arbitrary: position },
  fc.constantFrom(-0.5, 35, -35, Infinity, -Infinity),
);
const member = fc.oneof(
  { weight: 3, arbitrary: smallInteger },
  fc.constantFrom(NaN, -0, undefined, null, 'a'),
);

const marked = fc
  .tuple(arrayOf(anything, 2), fc.boolean())
  .map(([items, spreads]) => ({ ...items, length: items.length, [Symbol.isConcatSpreadable]: spreads }));
const nest = (child: fc.Arbitrary<unknown>) =>
  fc.oneof(
    anything,
    marked,
    listOf(child),
    arrayOf(child, 3).map((items) => toArguments(...items)),
  );
const nested = nest(nest(nest(primitive)));

const ascending = arrayOf(number, 12).map((numbers) => numbers.sort((a, b) => a - b));
const unordered = fc.constantFrom(SYMBOLS[0], null, undefined, NaN);
const sorted = fc.oneof(
  ascending,
  arrayOf(text).map((texts) => texts.sort()),
  fc.tuple(ascending, arrayOf(unordered)).map((parts) => parts.flat()),
  list,
);
const sought = fc.oneof(number, text, unordered, item);

const row = listOf(member);
const combine = fc.oneof(
  {
    weight: 4,
    arbitrary: spyOf(
      (...items) => items.length,
      (first) => first,
    ),
  },
  anything,
);
const spot = fc.oneof({ weight: 4, arbitrary: position }, arrayOf(smallInteger, 3));

const alone = [call(list), asCallback(list)];
const counted = [call(list, index), call(list, index, anything), asCallback(list)];
const tested = [call(list, iteratee), call(listOf(number), callback)];
const found = [call(list, iteratee, index), asCallback(list)];
const searched = [call(listOf(member), member, index), call(list, primitive, index), asCallback(list)];
const bisected = [call(sorted, sought), asCallback(sorted)];
const bisectedBy = [call(sorted, sought, iteratee), call(list, item, iteratee)];

export default {
  chunk: counted,
  compact: alone,
  concat: [call(nested, nested, nested), asCallback(nested)],
  drop: counted,
  dropRight: counted,
  dropRightWhile: tested,
  dropWhile: tested,
  fill: [call(target, anything, index, index), asCallback(list)],
  findIndex: found,
  findLastIndex: found,
  first: alone,
  flatten: [call(listOf(nested)), asCallback(nested)],
  flattenDeep: [call(listOf(nested)), asCallback(nested)],
  flattenDepth: [call(listOf(nested), index), asCallback(nested)],
  head: alone,
  indexOf: searched,
  initial: alone,
  join: [call(list, mostly(text)), asCallback(list)],
  last: alone,
  lastIndexOf: searched,
  nth: counted,
  pullAt: [
    call(target, spot, spot, spot),
    call(list, path),
    call(list, arrayOf(path, 3)),
    call(
      fresh(() => [{ a: 1, b: [1, 2] }, { a: 2 }]),
      ...Array(2).fill(fc.constantFrom('0.a', '[1].a', '0.b[0]', '[1]', 0)),
    ),
  ],
  remove: [call(target, iteratee), call(listOf(number), callback)],
  reverse: [call(target), asCallback(list)],
  slice: [call(list, index, index), asCallback(list)],
  sortedIndex: bisected,
  sortedIndexBy: bisectedBy,
  sortedIndexOf: bisected,
  sortedLastIndex: bisected,
  sortedLastIndexBy: bisectedBy,
  sortedLastIndexOf: bisected,
  sortedUniq: [call(sorted), asCallback(sorted)],
  sortedUniqBy: [call(sorted, iteratee)],
  tail: alone,
  take: counted,
  takeRight: counted,
  takeRightWhile: tested,
  takeWhile: tested,
  unzip: [call(listOf(row)), asCallback(listOf(row))],
  unzipWith: [call(listOf(row), combine), asCallback(listOf(row))],
  zip: [call(row, row, row), asCallback(row)],
  zipWith: [call(row, row, combine), call(row, row, row, combine), call(combine)],
} satisfies Cases;
