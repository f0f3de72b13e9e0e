import fc from 'fast-check';
import {
  anything,
  arrayOf,
  collectionOf,
  fresh,
  listOf,
  mostly,
  number,
  position,
  recordOf,
  smallInteger,
  text,
  toArguments,
} from '../../support/values.js';
import { asCallback, call, callback, spy, spyOf, type Case, type Cases } from '../case.js';
import {
  collection,
  context,
  iteratee,
  iterating,
  list,
  member,
  members,
  path,
  pattern,
  ranks,
  sorted,
} from './generators.js';

const reducer = spyOf(
  (total, value) => [total, value],
  (_, value) => value,
);
const folding = call(collection, mostly(reducer), anything, context);
const method = fresh(() =>
  spy(function (this: unknown, ...args) {
    return args.length;
  }),
);
const owners = collectionOf(mostly(recordOf(fc.oneof(method, recordOf(method), fc.constantFrom(null, 1)))));
const ranking = [iterating(), call(ranks), iterating(ranks), asCallback(ranks)];
const ends = [call(list, position), asCallback(list)];
const nested = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 4 },
    member,
    arrayOf(tie('item'), 3),
    arrayOf(tie('item'), 2).map((items) => toArguments(...items)),
  ),
})).item;
const spreadable = fresh(() => ({ 0: 'a', length: 1, [Symbol.isConcatSpreadable]: true }));
const searching = [call(members, member, position), call(sorted, smallInteger, fc.boolean())];
const pair = mostly(fc.tuple(text, anything));

/** Chance decides the order, so what is compared is how many were drawn, and that each came from its own position. */
function drawing(...args: fc.Arbitrary<unknown>[]): Case {
  const distinct = fc.uniqueArray(fc.nat(99), { maxLength: 6 });
  const pool = fc.oneof(
    distinct,
    distinct.map((items) => ({ ...items })),
    distinct.map((items) => toArguments(...items)),
    fc.constantFrom(null, undefined, 5, 'abc'),
  );
  return {
    args: call(pool, ...args).args,
    run(draw, values) {
      const drawn = draw(...values);
      const source = Object.values(values[0] ?? []);
      if (!Array.isArray(drawn)) return drawn === undefined ? 'nothing' : source.includes(drawn);
      return [drawn.length, new Set(drawn).size, drawn.every((value) => source.includes(value))];
    },
  };
}

export default {
  each: call(collection, mostly(callback), context),
  map: iterating(),
  reduce: folding,
  reduceRight: folding,
  find: iterating(),
  filter: iterating(),
  reject: iterating(),
  every: iterating(),
  some: iterating(),
  where: call(collection, pattern),
  findWhere: call(collection, pattern),
  contains: [call(collectionOf(member), member, position, fc.boolean()), asCallback(members)],
  invoke: call(owners, fc.oneof({ weight: 4, arbitrary: path }, method), anything, anything),
  pluck: call(collection, path),
  max: ranking,
  min: ranking,
  sortBy: ranking,
  groupBy: iterating(),
  indexBy: iterating(),
  countBy: iterating(),
  partition: iterating(),
  shuffle: drawing(),
  sample: drawing(position, fc.boolean()),
  toArray: [call(collection), call(text)],
  size: call(collection),
  compact: call(collectionOf(member)),

  first: ends,
  last: ends,
  initial: ends,
  rest: ends,
  flatten: [
    call(listOf(fc.oneof({ weight: 9, arbitrary: nested }, spreadable)), position),
    asCallback(arrayOf(nested)),
  ],
  without: call(collectionOf(member), member, member),
  union: call(members, members, members),
  intersection: call(members, members, members),
  difference: call(members, members, members),
  uniq: [
    call(members, fc.boolean()),
    call(sorted, fc.boolean(), iteratee, context),
    iterating(list),
    asCallback(members),
  ],
  zip: call(list, list, list),
  unzip: call(collectionOf(members)),
  object: [call(listOf(pair)), call(listOf(mostly(text)), list)],
  chunk: call(list, position),
  indexOf: searching,
  lastIndexOf: searching,
  sortedIndex: [call(sorted, number), call(list, anything, iteratee, context)],
  findIndex: iterating(list),
  findLastIndex: iterating(list),
  range: call(position, position, position),
} satisfies Cases;
