import { expect, test } from 'vitest';
import { highlight } from '../../docs/.vitepress/playground/highlight.js';
import { instrument, REPORTER } from '../../docs/.vitepress/playground/instrument.js';
import { readDoc } from '../../scripts/workspace/jsdoc.js';
import { loadMethod, methods } from '../support/library.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const examples = methods.flatMap((method) => readDoc(method).examples);

/** The source and the outcome of each expression that an example reports. */
async function reportsOf(example: string) {
  const reports: [string, unknown][] = [];
  const report = (source: string, outcome: unknown) => reports.push([source, outcome]);
  const words = new Set(example.match(/\w+/g));
  const used = methods.map(({ id }) => id).filter((name) => words.has(name));
  const run = new AsyncFunction(REPORTER, ...used, `{\n${instrument(example)}\n}`);
  await run({ value: report, thrown: report }, ...(await Promise.all(used.map(loadMethod))));
  return reports;
}

test('top-level expressions are reported, with or without semicolons', async () => {
  expect(await reportsOf('const n = await 2 // two\nn + 1\nif (n) n + 2\n;({ n })')).toEqual([
    ['n + 1', 3],
    ['({ n })', { n: 2 }],
  ]);
});

test('assignments and undefined are reported only when a comment asks', async () => {
  expect(await reportsOf('let n;\nn = 1;\nvoid n;\nn = 2; // => 2\nvoid 0; // => undefined')).toEqual([
    ['n = 2', 2],
    ['void 0', undefined],
  ]);
});

test('an example goes on after an error only if a comment expects one', async () => {
  expect(await reportsOf('null.x; // throws TypeError\n1;')).toEqual([
    ['null.x', expect.any(TypeError)],
    ['1', 1],
  ]);
  await expect(reportsOf('null.x;\n1;')).rejects.toThrow(TypeError);
});

test("each result that a method's example states is reported", async () => {
  for (const example of examples) {
    const stated = [...example.matchAll(/(\S.*); \/\/ (?:=>|throws) /g)].map((match) => match[1]);
    const reported = (await reportsOf(example)).map(([source]) => source);
    expect(reported, example).toEqual(expect.arrayContaining(stated));
  }
});

test('highlighting tells comments from strings', () => {
  expect(highlight("new URL('http://a'); // it's 1").filter(({ kind }) => kind)).toEqual([
    { kind: 'keyword', text: 'new' },
    { kind: 'call', text: 'URL' },
    { kind: 'string', text: "'http://a'" },
    { kind: 'comment', text: "// it's 1" },
  ]);
});

test('highlighting loses no text, in half-typed code too', () => {
  const texts = examples.flatMap((example) => [example, example.slice(0, example.length / 2)]);
  const rejoined = texts.map((code) => highlight(code).reduce((whole, { text }) => whole + text, ''));
  expect(rejoined).toEqual(texts);
});
