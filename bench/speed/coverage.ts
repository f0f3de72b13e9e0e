import type { Package } from '../../scripts/workspace/packages.js';
import { FOLDERS } from '../workloads/index.js';
import { listSuites, loadSuite } from './suites.js';

/** The suite that times Underscore's functions, whose names are not those of our packages. */
const OTHER_API = 'underscore';

/** The names of those of these methods that have no workload, and are not declared to need none. */
export async function lackingWorkload(methods: Pick<Package, 'id'>[]): Promise<string[]> {
  const suites = await Promise.all(
    listSuites()
      .filter((id) => id !== OTHER_API)
      .map(loadSuite),
  );
  const covered = new Set([
    ...suites.flatMap(({ suite }) => suite.workloads.map(({ method }) => method)),
    ...FOLDERS.flatMap(({ untimed }) => untimed),
  ]);
  return methods.map(({ id }) => id).filter((id) => !covered.has(id));
}
