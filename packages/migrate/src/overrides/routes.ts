import { valid } from 'semver';
import type { Manager } from '../lockfiles/lockfile.js';
import type { Project } from '../project/project.js';
import type { IndirectUse, Use } from '../uses.js';
import { routeNested } from './nested.js';
import type { Rule } from './rules.js';

/** A dependency to override. */
export interface Target {
  use: IndirectUse;
  /** The range of the original's releases that may be replaced. */
  compatible: string;
  /** The alias to give it. */
  spec: string;
}

/** All that is known about the dependencies on one name. */
export interface Situation {
  project: Project;
  targets: Target[];
  /** Those that have to stay as they are. */
  spared: Use[];
  /** The project's own overrides, for any name. */
  rules: Rule[];
  /** The project has an override of its own for this name, whether or not it applies to anything. */
  isContested: boolean;
  /** The version of the stand-in, if the name is a whole library's. */
  standInVersion?: string;
}

/** Key paths are relative to the object that holds the overrides. */
export interface Routes {
  /** The override that reaches a target and none of the spared, if there can be one. */
  pathTo: (target: Target) => string[] | undefined;
  /** The overrides that hold spared dependencies on the original. */
  pins?: { path: string[]; value: string }[];
  /** A spared dependency that could not keep the original if any other were replaced. */
  blocker?: Use;
}

function sharesRange({ range }: Use, spared: Use[]): boolean {
  const bare = (spec = ''): string => spec.replace(/^npm:/, '');
  return spared.some((other) => bare(other.range) === bare(range));
}

export const ROUTERS: Record<Manager, (situation: Situation) => Routes> = {
  npm: routeNested,
  bun: routeNested,
  // pnpm's lockfile omits the ranges, so only naming the parent is sure to spare the others.
  pnpm: ({ spared, isContested }) => ({
    pathTo: ({ use: { key, parent }, compatible }) => {
      if (spared.length === 0 && !isContested) return [`${key}@${compatible}`];
      return valid(parent.version) ? [`${parent.name}@${parent.version}>${key}`] : undefined;
    },
  }),
  // Both Yarns lock one version for each range as it is written. Classic selects only by the parent's name.
  'yarn-classic': ({ spared }) => ({
    pathTo: ({ use }) =>
      sharesRange(use, spared) || spared.some(({ parent }) => parent?.key === use.parent.key)
        ? undefined
        : [`**/${use.parent.key}/${use.key}`],
  }),
  'yarn-berry': ({ spared }) => ({
    pathTo: ({ use }) => (sharesRange(use, spared) ? undefined : [`${use.key}@${use.range}`]),
  }),
};
