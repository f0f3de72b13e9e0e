// Fails if something that was released is gone, or has another signature: npm run check:released
import { main } from '../run.js';
import { ROOT } from '../workspace/packages.js';
import { checkOut, guardedReleases } from './commits.js';
import { faultsSince } from './faults.js';

await main(async () => {
  for (const commit of await guardedReleases(ROOT)) {
    const faults = await faultsSince(await checkOut(ROOT, commit), ROOT);
    const release = `the release ${commit.slice(0, 7)}`;
    if (faults.length > 0) throw new Error(`This breaks ${release}:\n${faults.join('\n')}`);
    console.log(`Every package, subpath and export of ${release} is still here`);
  }
});
