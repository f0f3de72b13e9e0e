import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { scaffold } from '../../scripts/scaffold/method.js';
import { runScript, temporaryFolder, temporaryWorkspace } from './folders.js';
import { method } from './samples.js';

const BUDGETS = { 'bench/budgets.json': '{ "dashlet": 5000, "dashlet.sum": 70 }' };

test('a scaffolded method passes the workspace check, and fails its test until it is written', async () => {
  const root = temporaryWorkspace({
    ...BUDGETS,
    'vitest.config.js': "export default { cacheDir: '.cache' };",
  });
  expect((await runScript(root, 'scaffold', ['array', 'countWhere'])).exitCode).toBe(0);
  expect(readdirSync(join(root, 'packages/array/countWhere/src')).sort()).toEqual([
    'countWhere.test.ts',
    'countWhere.ts',
  ]);
  expect(await runScript(root, 'sync', ['--check'])).toMatchObject({
    exitCode: 0,
    stdout: '1 packages, 0 faults\n',
  });
  await expect(run('vitest', ['run', '--configLoader=native', 'packages'], { cwd: root })).rejects.toThrow(
    'countWhere(1) is not written yet',
  );
});

test('a scaffolded method has a changeset, a budget and a workload', () => {
  const workloads = "import { on } from './define.js';\n\nexport const workloads = [\n  older,\n].flat();\n";
  const root = temporaryFolder({ ...BUDGETS, 'bench/workloads/math.ts': workloads });
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  scaffold('math', 'mode', root);
  expect(read('.changeset/add-mode.md')).toBe("---\n'dashlet': minor\n---\n\nAdd `mode`.\n");
  expect(JSON.parse(read('bench/budgets.json'))).toEqual({
    dashlet: 6000,
    'dashlet.mode': 1000,
    'dashlet.sum': 70,
  });
  expect(read('bench/workloads/math.ts')).toBe(`import { records } from '../data/records.js';
import { on } from './define.js';

export const workloads = [
  on('mode', 'records', records, (mode, orders) => mode(orders)),
  older,
].flat();
`);
});

test.each([
  ['arrays', 'two', '"arrays" is not one of: array, '],
  ['array', 'count-where', '"count-where" is not a camelCase name'],
  ['array', '../two', '"../two" is not a camelCase name'],
  ['math', 'oneMore', 'dashlet.onemore already exists'],
  ['array', 'onemore', 'dashlet.onemore already exists'],
])('scaffolding %s %s is refused, and writes nothing', (category, name, message) => {
  const root = temporaryFolder(method('oneMore'));
  const before = readdirSync(root, { recursive: true });
  expect(() => scaffold(category, name, root)).toThrow(message);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

test('the command explains itself when it lacks a name', async () => {
  expect(await runScript(temporaryWorkspace(), 'scaffold', ['array'])).toMatchObject({
    exitCode: 1,
    stderr: 'Usage: npm run scaffold -- <category> <name>\n',
  });
});
