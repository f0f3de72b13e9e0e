import { intersects, satisfies, validRange } from 'semver';

// A tag, an address or a range that the lockfile leaves out could mean any version, so both of these say yes to it.

export function mayOverlap(a: string | undefined, b: string | undefined): boolean {
  return a === undefined || b === undefined || !validRange(a) || !validRange(b) || intersects(a, b);
}

export function mayAdmit(range: string | undefined, version: string): boolean {
  return range === undefined || !validRange(range) || satisfies(version, range);
}
