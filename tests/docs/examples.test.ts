import { deepStrictEqual, throws } from 'node:assert';
import { test } from 'vitest';
import { instrumentExample } from '../../scripts/workspace/examples.js';
import { readDoc } from '../../scripts/workspace/jsdoc.js';
import { loadMethod, methods } from '../support/library.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

async function assertExampleHolds(example: string) {
  const words = new Set(example.match(/\w+/g));
  const used = methods.map(({ id }) => id).filter((name) => words.has(name));
  const run = new AsyncFunction(
    'assertValue',
    'assertThrows',
    ...used,
    `{\n${instrumentExample(example)}\n}`,
  );
  await run(deepStrictEqual, throws, ...(await Promise.all(used.map(loadMethod))));
}

test.each(methods.map((method) => [method.id, method] as const))(
  'the examples of %s hold',
  async (_, method) => {
    for (const example of readDoc(method).examples) await assertExampleHolds(example);
  },
);
