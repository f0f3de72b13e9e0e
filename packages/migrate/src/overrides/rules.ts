import { isData, textOf, type Data } from '../files/data.js';
import { dataAt, type Place } from '../files/settings.js';
import { replacementOf, splitAtVersion, targetOf } from '../names.js';
import type { Project } from '../project/project.js';
import { mayAdmit, mayOverlap } from '../ranges.js';
import type { Use } from '../uses.js';

/** One step of `a@1>b@>=2` or `**\/@scope/a/b`. A `>` that is part of a range does not end it. */
const STEP = /(?:@[^/@]+\/)?[^@>/]+(?:@(?:[^>/]|>(?=[\s=\d]))*)?/g;

/** An override that a project has. */
export interface Rule extends Place {
  name: string;
  /** The versions that it is limited to. */
  range?: string;
  /** The packages that it is limited to, the outermost first, each as `name` or `name@range`. */
  parents: string[];
  value: string;
  /** It swaps an original for that original's replacement. */
  isOurs: boolean;
}

function* rulesIn(overrides: Data, { settings, path }: Place, outer: string[]): Generator<Rule> {
  for (const [selector, value] of Object.entries(overrides)) {
    const place = { settings, path: [...path, selector] };
    const steps = selector === '.' ? outer : [...outer, ...(selector.match(STEP) ?? [])];
    if (isData(value)) yield* rulesIn(value, place, steps);
    if (isData(value) || steps.length === 0) continue;
    const [name, range] = splitAtVersion(steps[steps.length - 1]);
    yield {
      ...place,
      name,
      range: range.replace(/^npm:/, '') || undefined,
      parents: steps.slice(0, -1),
      value: textOf(value),
      isOurs: replacementOf(name) !== name && targetOf(name, textOf(value))[0] === replacementOf(name),
    };
  }
}

export function rulesAt(place: Place): Rule[] {
  return [...rulesIn(dataAt(place), place, [])];
}

/** Whether an override applies to a dependency. In doubt, it does. */
export function reaches({ lockfile, manifests }: Project, { name, range, parents }: Rule, use: Use): boolean {
  if (name !== use.key) return false;
  const asked = use.range?.replace(/^npm:/, '');
  if (!(asked === undefined ? mayAdmit(range, use.locked.version) : mayOverlap(range, asked))) return false;

  const [parent] = splitAtVersion(parents.at(-1) ?? '**');
  if (parent === '**' || [...manifests.values()].some(({ data }) => data.name === parent)) return true;
  if (!use.parent) return false;
  return lockfile.isWithin ? lockfile.isWithin(use.parent.key, parent) : use.parent.key === parent;
}
