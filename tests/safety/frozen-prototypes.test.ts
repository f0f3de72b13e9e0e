// Freezing the built-in prototypes is a common defence against pollution. It makes `object.valueOf = 1` fail for every
// object, so each method is run in two realms, one of them frozen, and has to do the same in both.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';

const FREEZE = 'for (const Kind of [Object, Array, Function, Error]) Object.freeze(Kind.prototype);';

/** Arguments, as code for a realm to run, that bring an inherited name as a key, a value, a path or a result. */
const CALLS = [
  '[{ valueOf: 1, a: { toString: 2, constructor: 3 } }]',
  '[{ valueOf: 1, a: { toString: 2, b: 3 } }, "a.b"]',
  '[{ valueOf: 1, a: { toString: 2 } }, ["valueOf", "a.toString"]]',
  '[{ valueOf: 1 }, (value) => value]',
  '[{ valueOf: 1 }, () => false]',
  '[{ valueOf: 1 }, () => undefined]',
  '[{ a: "valueOf", "toString.b": 1 }]',
  '[{ a: 1 }, () => "valueOf"]',
  '[{ a: 1 }, { a: "valueOf" }]',
  '[{ a: {} }, { valueOf: 1, a: { toString: [2] }, b: { constructor: 3 } }]',
  '[{}, { valueOf: 1, a: { toString: 2 } }, () => undefined]',
  '[{}, { valueOf() {} }]',
  '[{}, "a.valueOf.toString", () => 1]',
  '[{ valueOf: 1 }, "a", 2]',
  '[{}, "toString"]',
  '[[{ valueOf: 1, name: "toString" }]]',
  '[[{ valueOf: 1, name: "toString" }], "name"]',
  '[["valueOf", "a.toString", "valueOf"]]',
  '[["valueOf", "a.toString"], [1, 2]]',
  '[[["valueOf", 1]]]',
  '[new Map([["valueOf", { toString: 1 }]])]',
  '[new (class { valueOf = 1; a = { toString: 2 } })()]',
  '[Object.defineProperty(new Date(0), "valueOf", { value: Date.prototype.valueOf, enumerable: true })]',
  '["<%= valueOf %>", { imports: { valueOf: 1 } }]',
  '[(key) => key]',
];

/** Loads a library in a new realm, after `prepare` has run there. Its clock, timers and dice stand still. */
function realmWith(code: string, prepare: string) {
  const realm = createContext({ setTimeout: () => 0, clearTimeout() {}, AbortController, queueMicrotask });
  runInContext(`Math.random = () => 0.5; Date.now = () => 0; ${prepare}`, realm);
  runInContext(`'use strict'; ${code}`, realm);
  return realm;
}

/** What a call gives or throws, and its arguments afterwards. A function that it makes is called too. */
async function outcomeIn(realm: any, name: string, call: string): Promise<string> {
  const args = runInContext(call, realm);
  let outcome: unknown;
  try {
    outcome = realm.library[name](...args);
    if (typeof outcome === 'function') outcome = outcome('valueOf');
    if (inspect(outcome, { depth: -1 }).includes('Promise'))
      outcome = await Promise.race([outcome, setImmediate()]);
  } catch (error) {
    outcome = (error as Error).message;
  }
  return inspect([outcome, args], { depth: 6 }).replace(/\n\s+at .*/g, '');
}

describe.each([
  ['dashlet', 'index.ts'],
  ['dashlet/underscore', 'underscore/index.ts'],
])('%s', (_, entry) => {
  const [{ text }] = buildSync({
    entryPoints: [join(ROOT, 'packages', 'dashlet', 'src', entry)],
    tsconfig: join(ROOT, 'tsconfig.json'),
    bundle: true,
    globalName: 'library',
    target: 'es2020',
    write: false,
  }).outputFiles;

  test('loads where the prototypes are frozen, and each method does what it does elsewhere', async () => {
    const [open, frozen] = [realmWith(text, ''), realmWith(text, FREEZE)];
    const names = Object.keys(open.library).filter((name) => typeof open.library[name] === 'function');
    const faults: string[] = [];
    for (const name of names) {
      for (const call of CALLS) {
        const [expected, outcome] = [await outcomeIn(open, name, call), await outcomeIn(frozen, name, call)];
        if (outcome !== expected) faults.push(`${name}(...${call}) gives ${outcome}, not ${expected}`);
      }
    }
    expect(names.length).toBeGreaterThan(100);
    expect(faults).toEqual([]);
  });
});

test('the frozen realm does refuse a plain assignment', async () => {
  const realm = realmWith('var library = { write(object) { object.valueOf = 1; } };', FREEZE);
  expect(await outcomeIn(realm, 'write', '[{}]')).toContain('read only');
});
