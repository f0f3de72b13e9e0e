import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { openProject, type Project } from '../../../scripts/registry/project.js';

const packed = inject('packed');

/** Holds every public package and passes other names through. Suites share it, so they publish nothing to it. */
export const registry = packed.registry;

/** The tarball of every public package. */
export const tarballs = packed.tarballs;

/** A project with every public package installed. Suites may add files of their own, but no dependencies. */
export const everything = openProject(registry, packed.installed);

/** Writes a script into a project, runs it with Node, and parses the JSON that it prints. */
export async function evaluate(project: Project, file: string, code: string, ...flags: string[]) {
  project.write({ [file]: code });
  return JSON.parse(await project.run(process.execPath, ...flags, file));
}

/** Each copy of a package that npm put in a project. Under an alias, `name` is the package's real name. */
export function installedIn({ directory }: Project): { path: string; name: string; version: string }[] {
  const read = (path: string) => JSON.parse(readFileSync(join(directory, path), 'utf8'));
  return Object.keys(read('node_modules/.package-lock.json').packages).map((path) => {
    const { name, version } = read(`${path}/package.json`);
    return { path, name, version };
  });
}
