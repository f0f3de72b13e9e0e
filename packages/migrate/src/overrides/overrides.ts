import type { Project } from '../project/project.js';
import type { Use } from '../uses.js';
import { isUnstable } from './nested.js';
import { placesOf, type Places } from './places.js';
import { reaches, rulesAt, type Rule } from './rules.js';

/** The overrides that a project has. */
export interface Overrides {
  places: Places;
  /** Those that swap an original for its replacement. */
  ours: Rule[];
  /** All the others. */
  theirs: Rule[];
  /** Ours, with a key that only npm 11 applies. */
  unstable: Rule[];
  /** Ours, in a file where the project's pnpm does not look. */
  misplaced: Rule[];
  /** Whether one of the project's own overrides decides a dependency. */
  claims: (use: Use) => boolean;
}

export function readOverrides(project: Project): Overrides {
  const places = placesOf(project);
  const rules = [places.of(), ...places.alsoRead].flatMap(rulesAt);
  const ours = rules.filter(({ isOurs }) => isOurs);
  const theirs = rules.filter(({ isOurs }) => !isOurs);
  const claims = (use: Use): boolean => {
    // An override on the dependency's own parent wins over one on a package above that.
    const isOnParent = ({ parents }: Rule): boolean => parents.join() === use.parent?.key;
    const hasNearer = ours.some((rule) => rule.name === use.key && isOnParent(rule));
    return !hasNearer && theirs.some((rule) => reaches(project, rule, use));
  };
  return {
    places,
    ours,
    theirs,
    unstable: project.lockfile.manager === 'npm' ? ours.filter(isUnstable) : [],
    misplaced: places.unread ? rulesAt(places.unread).filter(({ isOurs }) => isOurs) : [],
    claims,
  };
}
