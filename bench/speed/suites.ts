import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/workspace/packages.js';
import type { Suite } from './suite.js';

const FOLDER = join(ROOT, 'bench', 'suites');

/** The suite that the chart shows, and that `npm run bench -- <method>` looks in. */
export const MAIN_SUITE = 'methods';

/** The name of each file in `bench/suites`, with the main suite first. */
export function listSuites(): string[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));
  return [...new Set([MAIN_SUITE, ...files.sort().map((file) => basename(file, '.ts'))])];
}

export async function loadSuite(id: string): Promise<{ file: string; suite: Suite }> {
  const file = join(FOLDER, `${id}.ts`);
  return { file, suite: (await import(pathToFileURL(file).href)).default };
}
