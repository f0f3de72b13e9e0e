import dashlet from 'dashlet';
import fc from 'fast-check';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { json, recordOf, smallInteger } from '../support/values.js';
import { assertParity } from './compare.js';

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
const source = fc.oneof(
  { weight: 5, arbitrary: list },
  longList,
  recordOf(item),
  fc.constantFrom('a b😀', 3, null, undefined),
);

const calls = (names: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constantFrom(...names.split(' ')), fc.tuple(...args));

const step = fc.oneof(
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
const ending = fc.oneof(
  calls('value valueOf toJSON head first last size isEmpty pop shift clone'),
  calls('find findLast some every findIndex', iteratee),
  calls('get includes nth', smallInteger),
);

function build(_, isExplicit, value, steps) {
  return steps.reduce(
    (wrapper, [name, args]) => wrapper[name](...args),
    isExplicit ? _.chain(value) : _(value),
  );
}

const settle = (_, result) => (result instanceof _ ? ['wrapper', result.value()] : ['plain', result]);

function assertChainsAgree(
  args: fc.Arbitrary<unknown>[],
  finish: (_: any, wrapper: any, ...rest: any[]) => unknown,
) {
  const parityCase = {
    args: fc.tuple(fc.boolean(), source, fc.array(step, { maxLength: 5 }), ...args),
    run: (_, [isExplicit, value, steps, ...rest]) => finish(_, build(_, isExplicit, value, steps), ...rest),
  };
  assertParity(lodash, dashlet, parityCase, []);
}

test("chains end as lodash's do", () => {
  assertChainsAgree([ending], (_, wrapper, [name, args]) => settle(_, wrapper[name](...args)));
});

test("chains run twice as lodash's do", () => {
  assertChainsAgree([], (_, wrapper) => [lodash.cloneDeep(wrapper.value()), wrapper.value()]);
});

test("chains take another value as lodash's do", () => {
  assertChainsAgree([source], (_, wrapper, other) => [
    settle(_, wrapper.plant(other).head()),
    wrapper.value(),
  ]);
});

test("chains iterate and serialise as lodash's do", () => {
  assertChainsAgree([], (_, wrapper) => [...wrapper]);
  assertChainsAgree([], (_, wrapper) => [wrapper.next(), wrapper.next()]);
  assertChainsAgree([], (_, wrapper) => JSON.stringify(wrapper));
});

test("reverse and sort change the input as lodash's do", () => {
  const parityCase = {
    args: fc.tuple(source, fc.array(calls('reverse sort commit'), { maxLength: 3 })),
    run: (_, [value, steps]) => build(_, false, value, steps).value(),
  };
  assertParity(lodash, dashlet, parityCase, []);
});

test("every member of lodash's wrappers is there, and ends a chain or not as it does there", () => {
  const returnsWrapper = (_, isExplicit, name) => build(_, isExplicit, [1, 2], [[name, []]]) instanceof _;
  const names = Object.keys(lodash.prototype);
  expect(names.filter((name) => !(name in dashlet.prototype))).toEqual(['noConflict', 'runInContext']);
  const shared = names.filter((name) => name in dashlet.prototype);
  for (const isExplicit of [false, true]) {
    const wrapping = (_) => shared.filter((name) => returnsWrapper(_, isExplicit, name));
    expect(wrapping(dashlet)).toEqual(wrapping(lodash));
  }
});
