import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { currentVersion } from './manifest.js';
import { ROOT } from './packages.js';

const ORIGINALS = ['lodash', 'lodash-es', 'underscore'] as const;

export type Original = (typeof ORIGINALS)[number];

/** A package that takes the place of a whole library through an npm alias. It is published from its `dist`. */
export interface StandIn {
  name: string;
  /** The package that it takes the place of. */
  original: Original;
  version: string;
  directory: string;
}

/** The stand-ins that the workspace has. */
export function listStandIns(root: string = ROOT): StandIn[] {
  return ORIGINALS.flatMap((original) => {
    const directory = join(root, 'packages', 'stand-ins', original);
    if (!existsSync(join(directory, 'package.json'))) return [];
    return { name: `dashlet-${original}`, original, version: currentVersion({ directory }), directory };
  });
}
