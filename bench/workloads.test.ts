import { isDeepStrictEqual } from 'node:util';
import dashlet from 'dashlet';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { CORE, TOP_30 } from './data/ranking.js';
import versions from './data/lodash-packages.json' with { type: 'json' };
import { large, small } from './data/records.js';
import { listMethods } from '../scripts/workspace/packages.js';
import { lackingWorkload } from './speed/coverage.js';
import { createTimer } from './speed/timer.js';
import methods from './suites/methods.js';

test('each of the 50 core methods has a workload', () => {
  const timed = new Set(methods.workloads.map(({ method }) => method));
  expect(CORE).toHaveLength(50);
  expect(CORE.filter((method) => !timed.has(method))).toEqual([]);
});

test('every method has a workload, or is declared to be one engine call or an alias', async () => {
  expect(await lackingWorkload([...listMethods(), { id: 'unheardOf' }])).toEqual(['unheardOf']);
});

test('each of the 30 most downloaded methods has a pinned lodash package', () => {
  expect(Object.keys(versions)).toEqual(TOP_30.map((method) => `lodash.${method.toLowerCase()}`).sort());
});

test('a workload gives the same results each time, and leaves the shared data alone', async () => {
  const inputs = [...new Set(methods.workloads.map((each) => each.inputs()))];
  const before = lodash.cloneDeep(inputs);
  for (const each of methods.workloads) {
    const timer = createTimer(each, lodash[each.method] ?? dashlet[each.method]);
    // Results are compared in another process, so they must survive being sent there.
    const sent = async () => structuredClone(await timer.results());
    expect(isDeepStrictEqual(await sent(), await sent()), each.method).toBe(true);
  }
  expect(lodash.isEqual(inputs, before)).toBe(true);
});

test('the samples differ from each other, and edited records differ from their originals', () => {
  expect(new Set(small().map(({ orders }) => JSON.stringify(orders))).size).toBe(30);
  for (const { orders, editedOrders } of [...small(), ...large()]) {
    expect(lodash.isEqual(orders, editedOrders)).toBe(false);
  }
});
