import { join } from 'node:path';
import { valueAt } from '../files/data.js';
import { readYamlSettings, type Place } from '../files/settings.js';
import type { Project } from './project.js';

const CATALOG = 'catalog:';

/** The objects that may hold `catalog` and `catalogs`. */
function homesOf({ root, lockfile, manifest, pnpmSettings }: Project): Place[] {
  if (pnpmSettings) return [{ settings: pnpmSettings, path: [] }];
  if (lockfile.manager === 'bun') return [['workspaces'], []].map((path) => ({ settings: manifest, path }));
  return lockfile.manager === 'yarn-berry'
    ? [{ settings: readYamlSettings(join(root, '.yarnrc.yml')), path: [] }]
    : [];
}

/** Gives a function that follows a `catalog:` spec to the entry that holds its range. */
export function catalogsOf(project: Project): (key: string, spec: string) => Place | undefined {
  let homes: Place[] | undefined;
  return (key, spec) => {
    if (!spec.startsWith(CATALOG)) return undefined;
    const name = spec.slice(CATALOG.length) || 'default';
    const entries = [['catalogs', name, key], ...(name === 'default' ? [['catalog', key]] : [])];
    return (homes ??= homesOf(project))
      .flatMap(({ settings, path }) => entries.map((entry) => ({ settings, path: [...path, ...entry] })))
      .find(({ settings, path }) => valueAt(settings.data, path) !== undefined);
  };
}
