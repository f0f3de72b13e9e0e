import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { isProtected } from './guard.js';
import { removePath } from './remove.js';
import { writePath } from './write.js';

const BUILT_INS = [
  'globalThis',
  'Object',
  'Object.prototype',
  'Object.keys',
  'Array.prototype',
  'Array.prototype.push',
  'Function.prototype',
  'TypeError.prototype',
  'Map.prototype',
  'Math',
  'JSON',
  'Reflect',
  'Intl',
  'console',
  'Intl.Collator.prototype',
  'parseInt',
  'Object.getPrototypeOf(Uint8Array.prototype)',
  'Object.getPrototypeOf([].keys())',
  'Object.getPrototypeOf(Object.getPrototypeOf([].keys()))',
  'Object.getPrototypeOf(function* () {})',
  'Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype)',
];

describe('isProtected', () => {
  test.each(BUILT_INS)('holds for %s of another realm', (code) => {
    expect(isProtected(runInNewContext(code), {})).toBe(true);
  });

  test('holds for this realm, and for classes that the host writes in JavaScript', () => {
    const values = [
      globalThis,
      Object.prototype,
      Math,
      console,
      URL,
      new Proxy(Date, {}),
      Object.getPrototypeOf(new URLSearchParams().keys()),
      URL.prototype,
      Buffer,
      Buffer.prototype,
    ];
    const iteratorRoot = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    const asyncIteratorRoot = Object.getPrototypeOf(Object.getPrototypeOf(async function* () {}).prototype);
    values.push(Array.prototype, iteratorRoot, asyncIteratorRoot);
    expect(values.filter((value) => !isProtected(value, {}))).toEqual([]);
  });

  test("does not hold for users' objects, however much they resemble built-ins", () => {
    class Map {}
    const labelled = (object, value) =>
      Object.defineProperty(object, Symbol.toStringTag, { value, configurable: true });
    const sandbox: any = {};
    sandbox.globalThis = sandbox;
    const values = [
      {},
      [],
      new Date(),
      new Set(),
      [].keys(),
      Object.create(null),
      Map,
      Map.prototype,
      () => '{ [native code] }',
      Math.max.bind(null),
      Object.defineProperty(Math.max.bind(null), 'name', { value: 'max' }),
      new Proxy(() => {}, {}),
      new Proxy(Map, {}),
      new Proxy(new Set(), {}),
      labelled({}, 'Config'),
      labelled({ parse: JSON.parse, type: String }, 'Config'),
      labelled({ max: 3 }, 'Math'),
      labelled(class {}.prototype, 'Widget'),
      { [Symbol.iterator]: String.prototype[Symbol.iterator] },
      sandbox,
      { constructor: Object },
      { globalThis: 1 },
      { [Symbol.toStringTag]: 'Math' },
      { *[Symbol.iterator]() {} },
      Object.defineProperty({}, Symbol.toStringTag, { value: 'Module' }),
      (function () {
        return arguments;
      })(),
    ];
    expect(values.filter((value) => isProtected(value, {}))).toEqual([]);
  });
});

test('the global object is open as the root, and its built-ins through it', () => {
  const global = runInNewContext('globalThis');
  writePath(global, 'app.name', 'x');
  writePath(global, 'Date.now', () => 7);
  writePath({ global }, 'global.Math', 1);
  expect([global.app, global.Date.now(), global.Math.max(1, 2)]).toEqual([{ name: 'x' }, 7, 2]);
});

test.each(BUILT_INS)('%s is open as the root', (code) => {
  const builtIn = runInNewContext(code);
  writePath(builtIn, 'mine.x', 1);
  expect(builtIn.mine).toEqual({ x: 1 });
  expect(removePath(builtIn, 'mine')).toBe('removed');
});

test.each(BUILT_INS.filter((code) => /prototype$|getPrototypeOf/.test(code)))(
  'no path leads from the global object to %s',
  (code) => {
    const global = runInNewContext(`globalThis.held = ${code}; globalThis`);
    writePath(global, 'held.x', 1);
    expect('x' in global.held).toBe(false);
  },
);

test("no path reaches a class's prototype or methods", () => {
  class Job {
    run() {}
  }
  for (const path of ['constructor.prototype.x', '__proto__.x', 'run.x']) {
    writePath(new Job(), path, 1);
    writePath(Object.freeze(new Job()), path, 1);
  }
  writePath({ Job }, 'Job.prototype.x', 1);
  expect(removePath({ Job }, 'Job.prototype.run')).toBe('refused');
  expect(Reflect.ownKeys(Job.prototype)).toEqual(['constructor', 'run']);
  expect(Object.keys(Job.prototype.run)).toEqual([]);
});

test('paths do enter own functions, inherited data and what getters return', () => {
  const [own, fromGetter, inherited] = [() => 0, () => 0, {}];
  const object = Object.assign(
    Object.create({
      inherited,
      get handler() {
        return fromGetter;
      },
    }),
    { own },
  );
  for (const key of ['own', 'handler', 'inherited']) writePath(object, [key, 'x'], 1);
  expect([own, fromGetter, inherited].map(Object.keys)).toEqual([['x'], ['x'], ['x']]);
});
