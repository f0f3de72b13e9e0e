// Proxies, subclasses and the values of frameworks, through the methods that copy and compare.
import dashlet from 'dashlet';
import { createDraft, enableMapSet } from 'immer';
import { List } from 'immutable';
import lodash from 'lodash';
import { observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { loadMethod } from '../support/library.js';

enableMapSet();

const undecided = () => undefined;

/** A proxy whose methods work on its target, as those of state libraries do. */
const bound = (target: object): any =>
  new Proxy(target, {
    get: (_, key) =>
      typeof target[key] === 'function' && key !== 'constructor' ? target[key].bind(target) : target[key],
  });

const labelled = (label: string, id = 1) =>
  new (class {
    id = id;
    get [Symbol.toStringTag]() {
      return label;
    }
  })();

class Endpoint extends URL {
  retry = { times: 1 };
  constructor(path: string) {
    super(`https://example.com/${path}`);
  }
}

describe.each<[string, (method: any, value: unknown) => any]>([
  ['clone', (method, value) => method(value)],
  ['cloneWith', (method, value) => method(value, undecided)],
  ['cloneDeep', (method, value) => method(value)],
  ['cloneDeep', (method, value) => method({ value }).value],
  ['cloneDeepWith', (method, value) => method([value], undecided)[0]],
])('%s (%#)', async (name, run) => {
  const method = await loadMethod(name);
  const copyOf = (value: unknown) => run(method, value);

  test.each([Map, Set])('copies the properties of a %o whose methods throw', (Kind: any) => {
    for (const value of [new Proxy(new Kind(), {}), Object.create(Kind.prototype)]) {
      const copy = copyOf(Object.assign(value, { id: 1 }));
      expect([copy.constructor, copy.size, copy.id]).toEqual([Kind, 0, 1]);
    }
  });

  test.each(['Map', 'Set'])('copies the fields of a class that is only labelled %s', (label) => {
    expect(copyOf(labelled(label)).id).toBe(1);
  });

  test.each([bound, reactive, observable])(
    "copies the members of a framework's Map or Set (%#)",
    (hold: any) => {
      expect([...copyOf(hold(new Map([['tea', 2]])))]).toEqual([['tea', 2]]);
      expect([...copyOf(hold(new Set(['tea'])))]).toEqual(['tea']);
    },
  );

  test('copies the numbers behind a proxy, and those that a constructor does not take', () => {
    class Pixel extends Uint8Array {
      constructor() {
        super(2);
      }
    }
    for (const value of [bound(Uint8Array.of(1, 2)), bound(Buffer.of(1, 2)), new Pixel()]) {
      value.set([1, 2]);
      const copy = copyOf(value);
      expect([copy.constructor, ...copy]).toEqual([value.constructor, 1, 2]);
    }
  });

  test("copies a subclass of URL or BigInt64Array without the subclass's constructor", () => {
    class Balance extends BigInt64Array {
      currency = 'EUR';
      constructor(cents: bigint) {
        super([cents]);
      }
    }
    const endpoint = Object.assign(new Endpoint('users'), { retry: { times: 3 } });
    const copy = copyOf(endpoint);
    expect([copy.constructor, copy.href, copy.retry]).toEqual([
      Endpoint,
      'https://example.com/users',
      { times: 3 },
    ]);
    expect([copy === endpoint, copy.retry === endpoint.retry]).toEqual([false, !name.includes('Deep')]);
    const balance = copyOf(new Balance(5n));
    expect([balance.constructor, balance[0], balance.currency]).toEqual([Balance, 5n, 'EUR']);
  });

  test('keeps a URL whose private fields it cannot copy', () => {
    class Signed extends URL {
      #key = 'k9';
      key() {
        return this.#key;
      }
    }
    expect(copyOf(new Signed('https://example.com')).key()).toBe('k9');
  });

  test('keeps the class of a Buffer where Symbol.species is ignored', () => {
    class Bytes extends Uint8Array {
      static get [Symbol.species]() {
        return Uint8Array;
      }
    }
    const buffer = Object.defineProperty(Buffer.from('hi'), 'constructor', { value: Bytes });
    expect(copyOf(buffer).toString()).toBe('hi');
  });
});

describe.each<[string, (id: number) => object]>([
  ['a proxy of a URL', (id) => new Proxy(new URL(`https://example.com/${id}`), {})],
  ['an heir of URL', () => Object.create(URL.prototype)],
  ['a proxy of a boxed bigint', (id) => new Proxy(Object(BigInt(id)), {})],
  ['a class labelled URL', (id) => labelled('URL', id)],
  ['a class labelled BigInt', (id) => labelled('BigInt', id)],
])('%s', (_, make) => {
  test('is kept within a copy', () => {
    const value = make(1);
    expect(dashlet.cloneDeep({ value }).value === value).toBe(true);
    expect(dashlet.cloneDeepWith({ value }, undecided).value === value).toBe(true);
  });

  test('equals only itself', () => {
    const [a, b] = [{ value: make(1) }, { value: make(2) }];
    expect([dashlet.isEqual(a, b), dashlet.isMatch(a, b), dashlet.isEqual(a, { ...a })]).toEqual([
      false,
      false,
      true,
    ]);
  });
});

describe.each(['isEqual', 'isEqualWith', 'isMatch', 'isMatchWith'])('%s', async (name) => {
  const method = await loadMethod(name);
  const agree = (a: unknown, b: unknown) => method({ value: a }, { value: b }, undecided);

  test.each<[string, (id: number) => unknown]>([
    ["Vue's Maps", (id) => reactive(new Map([['a', { id }]]))],
    ["MobX's Sets", (id) => observable.set([id])],
    ["Immer's drafts", (id) => createDraft({ list: [id] })],
    ["Immutable's Lists", (id) => List([id])],
    ['proxies of Buffers', (id) => bound(Buffer.of(id))],
    ['URLs with fields', (id) => Object.assign(new Endpoint('users'), { id })],
  ])('compares %s by content', (_, make) => {
    expect([agree(make(1), make(1)), agree(make(1), make(2))]).toEqual([true, false]);
  });

  test('tells a Date or an ArrayBuffer from a proxy that hides its content', () => {
    expect(agree(new Proxy(new Date(0), {}), new Date(1))).toBe(false);
    expect(agree(bound(Uint8Array.of(1).buffer), Uint8Array.of(2).buffer)).toBe(false);
    expect(agree(Uint8Array.of(2).buffer, bound(Uint8Array.of(1).buffer))).toBe(false);
  });

  test.each<any>([dashlet, dashlet.chain, lodash])(
    'unwraps a chain, unless it matches a pattern (%#)',
    (wrap) => {
      const unwraps = name.startsWith('isEqual');
      expect([agree(wrap({ a: 1 }), { a: 1 }), agree([1], wrap([1])), agree(wrap(1), 1)]).toEqual([
        unwraps,
        unwraps,
        unwraps,
      ]);
      expect(agree(wrap({ a: 1 }), { a: 2 })).toBe(false);
    },
  );
});

test('a mismatch of primitives comes before a look at a proxy that throws', () => {
  const [item, pattern] = [1, 2].map((id) => ({ tags: new Proxy(new Set(), {}), id }));
  expect([dashlet.isMatch(item, pattern), dashlet.filter([item], pattern)]).toEqual([false, []]);
});
