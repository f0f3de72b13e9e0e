import lodash from 'lodash';
import { expect, test } from 'vitest';
import { TIMED, TOP_30 } from './data/ranking.js';
import versions from './data/lodash-packages.json' with { type: 'json' };
import { large, small } from './data/records.js';
import { createTimer } from './speed/timer.js';
import methods from './suites/methods.js';

test('each of the 81 chosen methods has a workload, and no other has', () => {
  expect(TIMED).toHaveLength(81);
  expect(new Set(methods.workloads.map(({ method }) => method))).toEqual(new Set(TIMED));
});

test('each of the 30 most downloaded methods has a pinned lodash package', () => {
  expect(Object.keys(versions)).toEqual(TOP_30.map((method) => `lodash.${method.toLowerCase()}`).sort());
});

test('a workload gives the same results each time, and leaves the shared data alone', () => {
  const inputs = [...new Set(methods.workloads.map((each) => each.inputs()))];
  const before = JSON.stringify(inputs);
  for (const each of methods.workloads) {
    const timer = createTimer(each, lodash[each.method]);
    expect(JSON.stringify(timer.results()) === JSON.stringify(timer.results()), each.method).toBe(true);
  }
  expect(JSON.stringify(inputs) === before).toBe(true);
});

test('the samples differ from each other, and edited records differ from their originals', () => {
  expect(new Set(small().map(({ orders }) => JSON.stringify(orders))).size).toBe(30);
  for (const { orders, editedOrders } of [...small(), ...large()]) {
    expect(lodash.isEqual(orders, editedOrders)).toBe(false);
  }
});
