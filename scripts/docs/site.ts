import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listMethods } from '../workspace/packages.js';
import { bundleWorker, measureSizes } from './bundles.js';
import { DIFFERENCES } from '../differences/index.js';
import { DOCS, REFERENCE } from './places.js';
import { referencePage } from './referencePage.js';
import { signatureOf } from './signature.js';

/** Writes the parts of the site that are not committed: a page for each method, and the script that runs examples. */
export async function writeSiteSources(): Promise<void> {
  const methods = listMethods();
  const sizes = await measureSizes(methods);
  await bundleWorker(methods, join(DOCS, 'public', 'playground.js'));

  const folder = join(DOCS, REFERENCE);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const method of methods) {
    const facts = {
      signature: await signatureOf(method),
      size: sizes[method.id],
      differences: DIFFERENCES,
      methods,
    };
    writeFileSync(join(folder, `${method.id}.md`), referencePage(method, facts));
  }
}
