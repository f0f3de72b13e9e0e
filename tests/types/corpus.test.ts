import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';
import { CORPUS, namesakes } from './corpus.js';

const read = (file: string) => readFileSync(join(CORPUS, file), 'utf8');

function isCalled({ id, entry }: (typeof namesakes)[number]) {
  const [, folder] = relative(ROOT, entry).split(sep);
  const use = id === 'templateSettings' ? '\\.' : '[(<]';
  return new RegExp(`\\b_\\.${id}${use}`).test(read(`${folder}.ts`));
}

test("the corpus calls every lodash-named method, in the file of the method's folder", () => {
  expect(namesakes).toHaveLength(303);
  expect(namesakes.filter((method) => !isCalled(method)).map(({ id }) => id)).toEqual([]);
});

test('the corpus silences no compiler error', () => {
  expect(
    readdirSync(CORPUS, { recursive: true }).filter(
      (file) => file.endsWith('.ts') && read(file).includes('@ts-'),
    ),
  ).toEqual([]);
});
