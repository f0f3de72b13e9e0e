// Applies the pending changesets, builds, and publishes each version that the named registry lacks.
import { parseArgs } from 'node:util';
import { namedRegistry, uncommittedWork } from './release/guards.js';
import { main, run } from './run.js';
import { ROOT } from './workspace/packages.js';

await main(async () => {
  const { values } = parseArgs({ options: { registry: { type: 'string' } } });
  const registry = namedRegistry(values.registry);
  const uncommitted = await uncommittedWork(ROOT);
  if (uncommitted.length > 0) {
    throw new Error(`Nothing was published. Commit these files first:\n${uncommitted.join('\n')}`);
  }

  const options = { cwd: ROOT, show: true };
  await run('npm', ['run', 'check:workspace'], options);
  await run('changeset', ['version'], options);
  await run('npm', ['run', 'build:packages'], options);
  // A scope's own registry setting outranks --registry, so both are given.
  const target = [`--registry=${registry}`, `--config.@dashlet:registry=${registry}`];
  await run('pnpm', ['--recursive', 'publish', ...target, '--access=public', '--no-git-checks'], options);

  console.log('Released. Commit the new versions and changelogs, then run "npm run changeset -- tag".');
});
