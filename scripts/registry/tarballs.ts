import { readFile } from 'node:fs/promises';
import { unpack } from '@publint/pack';
import { run } from '../run.js';
import { ROOT } from '../workspace/packages.js';

export interface Tarball {
  name: string;
  version: string;
  /** Absolute path of the `.tgz` file. */
  filename: string;
}

/** Packs every public package of the workspace, as it was last built. */
export async function packWorkspace(destination: string, root: string = ROOT): Promise<Tarball[]> {
  const args = ['--recursive', 'pack', '--json', '--pack-destination', destination];
  const packed: Tarball[] = JSON.parse(await run('pnpm', args, { cwd: root }));
  const tarballs = packed.map(({ name, version, filename }) => ({ name, version, filename }));
  const manifests = await Promise.all(
    tarballs.map(async (tarball) => (await filesIn(tarball))['package.json']),
  );
  return tarballs.filter((_, index) => !JSON.parse(manifests[index]).private);
}

/** The text of each file in a tarball, by its path in the package. */
export async function filesIn({ filename }: Tarball): Promise<Record<string, string>> {
  const { files, rootDir } = await unpack(await readFile(filename));
  const decoder = new TextDecoder();
  return Object.fromEntries(
    files.map(({ name, data }) => [name.slice(rootDir.length + 1), decoder.decode(data)]),
  );
}
