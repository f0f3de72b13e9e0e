import { expect, test } from 'vitest';
import { abortAfter, after, finish, useFakeClock } from '../../../../tests/support/clock.js';
import { limitAsync } from './limitAsync.js';

useFakeClock();

test('runs so many calls at once, first in first out, and counts them', async () => {
  const started = [];
  const run = limitAsync((name, ms) => (started.push(name), after(ms, name)), 2);
  const all = Promise.all([run('a', 30), run('b', 10), run('c', 10), run('d', 20)]);
  expect([run.active, run.pending, [...started]]).toEqual([2, 2, ['a', 'b']]);
  expect(await finish(all)).toEqual({ at: 40, value: ['a', 'b', 'c', 'd'] });
  expect([run.active, run.pending, started]).toEqual([0, 0, ['a', 'b', 'c', 'd']]);
});

test('carries on after a throw, and passes on this', async () => {
  const parser = {
    base: 10,
    parse: limitAsync(function (this: any, text) {
      return this.base + JSON.parse(text);
    }, 1),
  };
  const outcomes = await Promise.allSettled([parser.parse('{'), parser.parse('1')]);
  expect(outcomes).toMatchObject([{ reason: { name: 'SyntaxError' } }, { value: 11 }]);
});

test('puts a call from within a call at the back of the queue', async () => {
  const log = [];
  const run = limitAsync((name) => void (log.push(name) === 2 && run('inner')), 1);
  await finish(Promise.all([run('a'), run('b'), run('c')]));
  expect(log).toEqual(['a', 'b', 'c', 'inner']);
});

test('on abort, rejects the waiting and later calls, and lets the running one finish', async () => {
  const run = limitAsync((ms) => after(ms, ms), 1, { signal: abortAfter(5) });
  const { value } = await finish(Promise.allSettled([run(10), run(10)]));
  expect(value).toMatchObject([{ value: 10 }, { reason: 'stop' }]);
  await expect(run(1)).rejects.toBe('stop');
  expect([run.active, run.pending]).toEqual([0, 0]);
});

test('works off a long queue of calls that end at once, in order and without overflow', async () => {
  let count = 0;
  const run = limitAsync((n) => n === count++, 3);
  const inOrder = await Promise.all(Array.from({ length: 100_000 }, (_, n) => run(n)));
  expect([count, inOrder.includes(false)]).toEqual([100_000, false]);
});
