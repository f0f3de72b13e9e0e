import fc from 'fast-check';
import lodash from 'lodash';
import { json, recordOf, smallInteger } from './values.js';

// Each library fuses other steps, so callbacks are pure, and results and changes to the input are compared.
const iteratee = fc.constantFrom(
  (value) => value?.a,
  (value) => typeof value,
  (value) => typeof value === 'number' && value > 1,
  (_, index) => index % 2,
  (_value, _key, collection) => lodash.size(collection),
  () => true,
  'a',
  undefined,
);
const item = fc.oneof(smallInteger, recordOf(smallInteger), json);
const list = fc.array(item, { maxLength: 8 });
const longList = smallInteger.map((start) => lodash.range(start, 250));
export const source = fc.oneof(
  { weight: 5, arbitrary: list },
  longList,
  recordOf(item),
  fc.constantFrom('a b😀', 3, null, undefined),
);

export const calls = (names: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constantFrom(...names.split(' ')), fc.tuple(...args));

export const step = fc.oneof(
  { weight: 4, arbitrary: calls('map filter reject takeWhile', iteratee) },
  { weight: 2, arbitrary: calls('take drop takeRight dropRight chunk slice', smallInteger) },
  calls('dropWhile groupBy countBy mapValues partition flatMap uniqBy pickBy', iteratee),
  calls('compact take drop tail initial flatten uniq keys values toArray toPairs castArray commit chain'),
  calls('push unshift concat without pull', smallInteger),
  calls('splice', smallInteger, smallInteger),
  calls(
    'thru tap',
    fc.constantFrom((value) => [value], lodash.size),
  ),
);
export const ending = fc.oneof(
  calls('value valueOf toJSON head first last size isEmpty pop shift clone'),
  calls('find findLast some every findIndex', iteratee),
  calls('get includes nth', smallInteger),
);

/** Adds steps, given as `[name, args]`, to a chain of either library. */
export function withSteps(wrapper: any, steps: [string, unknown[]][]) {
  return steps.reduce((chain, [name, args]) => chain[name](...args), wrapper);
}
