import { installRuntime, RUNTIMES } from '../../scripts/runtimes.js';
import { assertKnown } from './select.js';

/** The major version that the published figures are from. */
export const MAIN_NODE = '24';

export interface ChosenNode {
  execPath: string;
  version: string;
}

/** Node of this major version: the running one if it is that, and otherwise one from npm. */
export async function chooseNode(major: string): Promise<ChosenNode> {
  const majorOf = (version: string): string => version.split('.')[0];
  const running = process.versions.node;
  if (majorOf(running) === major) return { execPath: process.execPath, version: running };

  const known = RUNTIMES.filter(({ program }) => program === 'node');
  const majors = known.map(({ version }) => majorOf(version));
  assertKnown([major], [...majors, majorOf(running)], 'version of Node');
  const runtime = known[majors.indexOf(major)];
  const execPath = await installRuntime(runtime);
  if (!execPath)
    throw new Error(`npm has no Node ${major} for this platform: add "--node ${majorOf(running)}"`);
  return { execPath, version: runtime.version };
}
