import fc from 'fast-check';
import {
  anything,
  arrayOf,
  collectionOf,
  fresh,
  item,
  key,
  listOf,
  mostly,
  number,
  path,
  position,
  primitive,
  recordOf,
  smallInteger,
  text,
} from '../../support/values.js';
import { asCallback, call, iteratee, shorthand, spyOf, type Case, type Cases } from '../case.js';
import { snapshot } from '../snapshot.js';

const collection = fc.oneof({ weight: 10, arbitrary: collectionOf(item) }, text);
const visiting = call(collection, iteratee);

const riskyName = fc.constantFrom('__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length', 'a');
const keying = [visiting, call(arrayOf(fc.oneof(riskyName, arrayOf(riskyName, 1))))];

const reducer = fc.oneof(
  {
    weight: 4,
    arbitrary: spyOf(
      (total, value) => [total, value],
      (_, __, index) => index,
      () => false,
      () => undefined,
    ),
  },
  shorthand,
);

const nested = spyOf(
  (value) => [value, [value, [[value]]]],
  (value) => [, value],
  () => [],
);
const flattening = fc.oneof(nested, iteratee);

const date = fc
  .oneof({ weight: 20, arbitrary: smallInteger }, fc.constant(NaN))
  .map((time) => new Date(time));
const sortable = [smallInteger, number, text, date, fc.boolean(), fc.option(smallInteger), primitive];
/** Records whose columns each hold one kind of value, in lists long enough to be merged. */
const table = fc
  .tuple(fc.constantFrom(...sortable), fc.constantFrom(...sortable))
  .chain(([a, b]) =>
    fc.array(fc.record({ a, b, c: fc.record({ d: smallInteger }) }), { maxLength: 40, size: 'max' }),
  );
const column = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('a', 'b', 'c.d') },
  fresh(
    () => ['c', 'd'],
    () => ['c.d'],
    () => ({ a: 1 }),
    () => (row) => row.b,
  ),
);
const direction = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom('asc', 'desc') },
  fresh(
    () => Object('desc'),
    () => 'DESC',
    () => false,
    () => null,
  ),
);

const methodHolder = fc.oneof(
  recordOf(
    spyOf(
      (...args) => args.length,
      () => undefined,
    ),
  ),
  item,
);

/** What a draw holds, in a fixed order. */
const contents = (values) => values.map((value) => snapshot(value, new Map())).sort();

/** Every value that repeated draws can give. A value is missed about once in a hundred billion runs. */
function reachable(draw) {
  return [...new Set(contents([...new Set(Array.from({ length: 200 }, draw).flat())]))];
}

const sampleSize: Case = {
  ...call(collection, position),
  run: (method, args) => [method(...args).length, reachable(() => method(...args))],
};

export default {
  includes: [
    call(collectionOf(fc.oneof(smallInteger, primitive)), fc.oneof(smallInteger, primitive), position),
    call(fc.oneof(text, text.map(Object)), mostly(text), position),
    call(listOf(smallInteger), smallInteger, position, anything),
  ],
  sortBy: [
    call(collection, iteratee, iteratee),
    call(table, column, arrayOf(column, 2)),
    asCallback(collectionOf(number)),
    {
      args: fc.tuple(table, arrayOf(column, 2)),
      run: (method, [rows, columns]) => columns.reduce(method, rows),
    },
  ],
  orderBy: [
    call(collection, fc.oneof(iteratee, arrayOf(iteratee, 2)), mostly(direction)),
    call(table, fc.oneof(column, arrayOf(column, 3)), fc.oneof(direction, arrayOf(direction, 3))),
    call(
      listOf(primitive),
      fresh(
        () => [],
        () => null,
      ),
      direction,
      primitive,
    ),
  ],
  groupBy: keying,
  keyBy: keying,
  countBy: keying,
  partition: visiting,
  map: visiting,
  forEach: visiting,
  each: visiting,
  forEachRight: visiting,
  eachRight: visiting,
  filter: visiting,
  reject: visiting,
  reduce: call(collection, reducer, primitive),
  reduceRight: call(collection, reducer, primitive),
  find: call(collection, iteratee, fc.oneof({ weight: 4, arbitrary: position }, number)),
  findLast: call(collection, iteratee, fc.oneof({ weight: 4, arbitrary: position }, number)),
  some: [visiting, asCallback(collectionOf(primitive))],
  every: [visiting, asCallback(collectionOf(primitive))],
  flatMap: call(collection, flattening),
  flatMapDeep: call(collection, flattening),
  flatMapDepth: call(collection, flattening, position),
  invokeMap: [
    call(collectionOf(methodHolder), fc.oneof(key, path), primitive, primitive),
    call(
      collectionOf(recordOf(primitive)),
      spyOf((first) => first),
      primitive,
      primitive,
    ),
    call(
      collectionOf(fc.oneof(number, text)),
      fc.constantFrom('toString', 'toFixed', 'concat'),
      smallInteger,
    ),
  ],
  size: [call(collection), call(anything), call(fc.string({ unit: 'grapheme', maxLength: 4 }))],
  shuffle: { ...call(collection), run: (method, args) => contents(method(...args)) },
  sample: { ...call(collection), run: (method, args) => reachable(() => [method(...args)]) },
  sampleSize: [
    sampleSize,
    {
      ...asCallback(collectionOf(number)),
      run: (method, [lists]) => lists.map(method).map((drawn) => drawn.length),
    },
  ],
} satisfies Cases;
