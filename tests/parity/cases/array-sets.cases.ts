import fc from 'fast-check';
import { anything, arrayOf, item, listOf, smallInteger } from '../../support/values.js';
import { asCallback, call, callback, iteratee, spyOf, type Case, type Cases } from '../case.js';

const member = fc.oneof(
  { weight: 6, arbitrary: smallInteger },
  { weight: 2, arbitrary: fc.constantFrom(NaN, -0, undefined, null, 'a', '1') },
  item,
);
/** On both sides of the sizes at which each library turns from scanning to hashing. */
const sized = (minLength: number) =>
  fc.array(fc.oneof(fc.nat(40), fc.constantFrom(NaN, -0, undefined)), {
    minLength,
    maxLength: minLength + 8,
  });
const short = fc.oneof({ weight: 4, arbitrary: listOf(member) }, listOf(item));
const list = fc.oneof({ weight: 40, arbitrary: short }, { weight: 8, arbitrary: sized(13) }, sized(196));
const locked = fc
  .tuple(arrayOf(member), fc.constantFrom<any>(Object.freeze, Object.seal, Object.preventExtensions))
  .map(([array, lock]) => lock(array));
const target = fc.oneof({ weight: 12, arbitrary: short }, locked);

const compare = spyOf(
  Object.is,
  (a, b) => typeof a === typeof b,
  (a, b) => typeof a === 'number' && typeof b === 'number' && a > b,
  () => 1,
  () => undefined,
);
const comparator = fc.oneof({ weight: 6, arbitrary: compare }, anything);

const plain = [call(list, list, list), asCallback(short)];
const withOption = (lists: fc.Arbitrary<unknown>, option: fc.Arbitrary<unknown>): Case[] => [
  call(lists, lists, option),
  { args: fc.tuple(arrayOf(short, 4), option).map(([others, last]) => [...others, last]) },
];
const by = withOption(list, iteratee);
const compared = withOption(short, comparator);
const pullFromItself = (option: fc.Arbitrary<unknown>): Case => ({
  args: fc.tuple(arrayOf(member), option),
  run: (method, [array, last]) => method(array, array, last),
});

export default {
  difference: plain,
  differenceBy: by,
  differenceWith: compared,
  intersection: plain,
  intersectionBy: by,
  intersectionWith: compared,
  pull: [call(target, member, member), call(list, member), asCallback(short)],
  pullAll: [call(target, list), call(list, list), pullFromItself(anything)],
  pullAllBy: [call(target, list, iteratee), pullFromItself(callback)],
  pullAllWith: [call(target, short, comparator), pullFromItself(compare)],
  union: plain,
  unionBy: by,
  unionWith: compared,
  uniq: [call(list), asCallback(short)],
  uniqBy: [call(list, iteratee), asCallback(short)],
  uniqWith: [call(short, comparator), asCallback(short)],
  without: [call(list, member, member), asCallback(short)],
  xor: plain,
  xorBy: by,
  xorWith: compared,
} satisfies Cases;
