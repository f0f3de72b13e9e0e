// Serves the documentation site on loopback, from the packages as they were last built.
// With --build it writes the site to docs/.vitepress/dist, or to the folder named by --out.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, createServer } from 'vitepress';
import { DOCS } from './docs/places.js';
import { writeSiteSources } from './docs/site.js';
import { main } from './run.js';

await main(async () => {
  const { values } = parseArgs({
    options: {
      build: { type: 'boolean' },
      out: { type: 'string', default: join(DOCS, '.vitepress', 'dist') },
    },
  });
  console.log('Writing a page for each method');
  await writeSiteSources();

  if (values.build) return build(DOCS, { outDir: resolve(values.out) });
  const server = await createServer(DOCS, { host: '127.0.0.1' });
  await server.listen();
  server.printUrls();
});
