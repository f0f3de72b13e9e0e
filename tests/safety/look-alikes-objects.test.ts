// A value that only looks like a Map, a Set, a URL or an iterator is an ordinary object to the object methods.
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { loadMethod, methods } from '../support/library.js';

class Ordinary {
  tea = 0;
}

const labelled = (label: string) => () =>
  new (class {
    get [Symbol.toStringTag]() {
      return label;
    }
  })();

const LOOK_ALIKES: Record<string, () => object> = {
  'a proxy of a Map': () => new Proxy(new Map(), {}),
  'a proxy of a Set': () => new Proxy(new Set(), {}),
  'a proxy of a Date': () => new Proxy(new Date(0), {}),
  'an heir of Map.prototype': () => Object.create(Map.prototype),
  'an heir of URL.prototype': () => Object.create(URL.prototype),
  'an object labelled Map': labelled('Map'),
  'an object labelled Set': labelled('Set'),
  'an object labelled URL': labelled('URL'),
  'an object labelled Uint8Array': labelled('Uint8Array'),
  'an iterable with a next': () => Object.create({ next() {}, *[Symbol.iterator]() {} }),
};

const CALLS: ((value: object) => unknown[])[] = [
  (value) => [value],
  (value) => [value, 'tea'],
  (value) => [{ held: value }],
  (value) => [{ held: value }, 'held.tea'],
  (value) => [{}, { held: value }],
  (value) => [{ held: value }, { held: { jam: 1 } }],
];

const NAMES = methods.filter(({ entry }) => /packages.object./.test(entry)).map(({ id }) => id);

function throws(method: any, args: unknown[]): boolean {
  try {
    const result = method(...args);
    if (result instanceof Promise) result.catch(() => {});
    return false;
  } catch {
    return true;
  }
}

describe.each(Object.entries(LOOK_ALIKES))('%s', (_, makeBare) => {
  const make = () => Object.assign(makeBare(), { tea: 2, milk: 1 });

  test('makes no method throw, unless lodash does or an ordinary instance would', async () => {
    const faults: string[] = [];
    for (const name of NAMES) {
      const method = await loadMethod(name);
      const isExcused = (call) =>
        name in lodash
          ? throws(lodash[name], call(make()))
          : throws(method, call(Object.assign(new Ordinary(), make())));
      const faulty = CALLS.filter((call) => throws(method, call(make())) && !isExcused(call));
      faults.push(...faulty.map((call) => `${name}: ${call}`));
    }
    expect(faults).toEqual([]);
  });

  test('is read by its keys', async () => {
    const [maxKeyBy, renameKeys, toPairs, omit] = await Promise.all(
      ['maxKeyBy', 'renameKeys', 'toPairs', 'omit'].map(loadMethod),
    );
    expect(maxKeyBy(make(), 'length')).toBe('milk');
    expect(renameKeys({ tea: true }, make())).toEqual({ 2: true });
    expect(toPairs(make()).flat()).toEqual(['tea', 2, 'milk', 1]);
    expect(Object.keys(omit({ held: make() }, 'held.tea').held)).toEqual(['milk']);
  });
});

test('the deep rebuilders keep a look-alike as it is, and take no property of a Map for an entry', async () => {
  const [mapValuesDeep, omitDeep] = await Promise.all(['mapValuesDeep', 'omitDeep'].map(loadMethod));
  const proxy = new Proxy(new Map(), {});
  expect(mapValuesDeep([proxy])[0]).toBe(proxy);
  expect(omitDeep([proxy], 'a')[0]).toBe(proxy);
  expect([...mapValuesDeep(Object.assign(new Map(), { tea: 2 }))]).toEqual([]);
});
