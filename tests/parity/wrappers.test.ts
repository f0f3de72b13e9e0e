import dashlet from 'dashlet';
import fc from 'fast-check';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { calls, ending, source } from '../support/chains.js';
import { build, chainParity, settle } from './chainParity.js';
import { assertParity } from './compare.js';

const assertChainsAgree = chainParity(lodash, dashlet);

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
