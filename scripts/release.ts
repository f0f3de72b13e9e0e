// Applies the pending changesets, builds, and publishes each version that the named registry lacks.
import { parseArgs } from 'node:util';
import { namedRegistry, uncommittedWork } from './release/guards.js';
import { publishMissing } from './release/publish.js';
import { repositoryOf } from './release/remote.js';
import { main, run } from './run.js';
import { ROOT } from './workspace/packages.js';

await main(async () => {
  const { values } = parseArgs({
    options: { registry: { type: 'string' }, provenance: { type: 'boolean' } },
  });
  const registry = namedRegistry(values.registry);
  const uncommitted = await uncommittedWork(ROOT);
  if (uncommitted.length > 0) {
    throw new Error(`Nothing was published. Commit these files first:\n${uncommitted.join('\n')}`);
  }
  const repository = await repositoryOf(ROOT);
  if (!repository) {
    const lack = 'the checkout has no git remote with a web address';
    if (values.provenance)
      throw new Error(`Nothing was published: provenance names the repository, and ${lack}.`);
    console.warn(`The packages will name no repository or homepage, since ${lack}.`);
  }

  const options = { cwd: ROOT, show: true };
  await run('npm', ['run', 'check:workspace'], options);
  await run('changeset', ['version'], options);
  await run('npm', ['run', 'build:packages'], options);
  await publishMissing({ root: ROOT, registry, repository, provenance: values.provenance });

  console.log('Released. Commit the new versions and changelogs, then run "npm run changeset -- tag".');
});
