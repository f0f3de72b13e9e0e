/** A package that takes the place of a whole library. */
export interface StandIn {
  name: string;
  version: string;
  /** The path of each file in the package. */
  files: readonly string[];
}

/** What the build knows. */
export interface BuildFacts {
  version: string;
  /** The name of every dashlet method package. */
  packages: readonly string[];
  standIns?: readonly StandIn[];
}

/** The stand-in for a library, named by either side. */
export function standInFor({ standIns = [] }: BuildFacts, name: string): StandIn | undefined {
  return standIns.find((standIn) => standIn.name === name || standIn.name === `dashlet-${name}`);
}
