// Checks what a change touches: npm run check -- [--base <commit>]
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { planFor } from './check/plan.js';
import { baseCommit, changedFiles } from './release/changes.js';
import { main, run } from './run.js';
import { ROOT } from './workspace/packages.js';

/** Suites that span the methods, and name one in the title of each test. */
const BY_METHOD = [
  'tests/parity/parity.test.ts',
  'tests/docs/examples.test.ts',
  'tests/safety/',
  'bench/workloads.test.ts',
];

/** The titles of their tests that a new method can fail without being named. */
const FOR_NEW_METHODS = ['has a parity case', 'has a workload'];

/** The parity inputs for one case of each method together, so that a change to a shared internal stays quick. */
const PARITY_INPUTS = 4000;

await main(async () => {
  const { values } = parseArgs({ options: { base: { type: 'string' } } });
  const base = await baseCommit(ROOT, values.base);
  const { touchesBuild, methods, tests } = planFor(await changedFiles(ROOT, base), ROOT);

  const env = { PARITY_RUNS: `${Math.min(200, Math.ceil(PARITY_INPUTS / methods.length))}` };
  const script = (name: string, ...args: string[]): Promise<string> =>
    run('npm', ['run', '--silent', name, '--', ...args], { cwd: ROOT });
  const vitest = (...args: string[]): Promise<string> =>
    run('vitest', ['run', '--project=source', '--passWithNoTests', '--reporter=dot', ...args], {
      cwd: ROOT,
      env,
    });
  const titles = `\\b(${[...methods, ...FOR_NEW_METHODS].join('|')})\\b`;

  // The slowest come first.
  const steps = Object.entries({
    tests: tests.length > 0 && (() => vitest(...tests)),
    'parity, safety and examples': methods.length > 0 && (() => vitest(...BY_METHOD, '-t', titles)),
    'build and budgets': touchesBuild && (() => script('budgets', '--check')),
    released: touchesBuild && (() => script('check:released')),
    changesets: () => script('check:changesets', '--base', base),
    ...Object.fromEntries(
      ['types', 'docs', 'workspace', 'lint', 'format'].map((name) => [name, () => script(`check:${name}`)]),
    ),
  }).values();

  const failures: string[] = [];
  const work = async (): Promise<void> => {
    for (const [name, step] of steps) {
      if (!step) continue;
      const failure = await step().then(
        () => undefined,
        (error: Error) => error.message,
      );
      console.log(`${failure ? 'FAILED' : 'passed'}  ${name}`);
      if (failure) failures.push(failure);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures.length > 0) throw new Error(`\n${failures.join('\n\n')}`);
  console.log(
    `What changed since ${base.slice(0, 7)} passes. "npm test" also tries the packed packages and the site.`,
  );
});
