import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Registry } from './start.js';
import { filesIn, packWorkspace, type Tarball } from './tarballs.js';

const PARALLEL_UPLOADS = 8;

/** Sends the request that `npm publish` would, without the cost of starting npm for each package. */
export async function publishTarball({ url }: Registry, tarball: Tarball): Promise<void> {
  const { name, version } = tarball;
  const [bytes, files] = await Promise.all([readFile(tarball.filename), filesIn(tarball)]);
  const attachment = `${name}-${version}.tgz`;
  const dist = {
    tarball: `${url}${name}/-/${attachment}`,
    shasum: createHash('sha1').update(bytes).digest('hex'),
    integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
  };
  const response = await fetch(url + name.replace('/', '%2f'), {
    method: 'PUT',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({
      _id: name,
      name,
      readme: files['README.md'],
      'dist-tags': { latest: version },
      versions: { [version]: { ...JSON.parse(files['package.json']), _id: `${name}@${version}`, dist } },
      _attachments: { [attachment]: { data: bytes.toString('base64'), length: bytes.length } },
    }),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`${url} refused ${name}@${version}: ${response.status} ${answer}`);
}

/** Packs every public package and publishes it to a local registry. */
export async function publishWorkspace(
  registry: Registry,
  onProgress?: (done: number, total: number) => void,
): Promise<Tarball[]> {
  const tarballs = await packWorkspace(join(registry.directory, 'tarballs'));
  const waiting = tarballs.values();
  let done = 0;
  const upload = async (): Promise<void> => {
    for (const tarball of waiting) {
      await publishTarball(registry, tarball);
      onProgress?.(++done, tarballs.length);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_UPLOADS }, upload));
  return tarballs;
}

/** Prints a line for every hundred packages, and for the last. */
export function printProgress(done: number, total: number): void {
  if (done % 100 === 0 || done === total) console.log(`  published ${done} of ${total}`);
}
