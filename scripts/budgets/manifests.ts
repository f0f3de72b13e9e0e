import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Manifest {
  name: string;
  private?: boolean;
  main?: string;
  publishConfig?: { directory: string };
  bin?: string | Record<string, string>;
  exports?: Record<string, { import?: { default?: string } }>;
  dependencies?: Record<string, string>;
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** The file that a package runs as a command, if it is one. */
export function commandOf({ bin }: Manifest): string | undefined {
  return typeof bin === 'object' ? Object.values(bin)[0] : bin;
}
