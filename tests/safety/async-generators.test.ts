// An async generator function is a function, to every method that asks.
import { expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';

async function* pages(_first?: unknown) {
  yield 1;
}

const isRunning = (value: any) => value[Symbol.toStringTag] === 'AsyncGenerator';

const ROWS: [names: string, run: (method: any) => unknown, gives: unknown][] = [
  ['isFunction', (method) => method(pages), true],
  ['isArrayLike isNative', (method) => method(pages), false],
  ['isEmpty', (method) => method(pages), true],
  ['size', (method) => method(pages), 0],
  ['keys keysIn values toPairs toArray map filter sortBy', (method) => method(pages), []],
  ['functions functionsIn', (method) => method({ pages, count: 1 }), ['pages']],
  ['result invoke', (method) => isRunning(method({ pages }, 'pages')), true],
  ['result', (method) => isRunning(method({}, 'missing', pages)), true],
  ['attempt', (method) => isRunning(method(pages)), true],
  ['once memoize unary partial bind flow', (method) => isRunning(method(pages)()), true],
  ['bound bindKey', (method) => isRunning(method({ pages }, 'pages')()), true],
  ['bindAll', (method) => isRunning(method({ pages }, 'pages').pages()), true],
  ['mixin', (method) => method({}, { pages }).pages, pages],
  ['cloneDeep mapValuesDeep omitDeep', (method) => method({ pages }).pages, pages],
  ['merge', (method) => method({ pages }, { pages: { n: 1 } }), { pages: { n: 1 } }],
];

for (const [names, run, gives] of ROWS) {
  test.each(names.split(' '))('%s takes an async generator for a function', async (name) => {
    expect(run(await loadMethod(name))).toEqual(gives);
  });
}
