import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../run.js';
import { clientEnvironment, type Registry } from './start.js';

/** A user's project, outside the checkout, that installs from a local registry. */
export interface Project {
  directory: string;
  /** Runs a program in the project and gives its standard output. */
  run: (program: string, ...args: string[]) => Promise<string>;
  /** Writes files, given as relative path → content. */
  write: (files: Record<string, string>) => void;
}

export function writeFiles(directory: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}

/** `env` is added to the environment of each program that is run there. */
export function openProject(registry: Registry, directory: string, env?: NodeJS.ProcessEnv): Project {
  return {
    directory,
    run: (program, ...args) =>
      run(program, args, { cwd: directory, env: { ...clientEnvironment(registry), ...env } }),
    write: (files) => writeFiles(directory, files),
  };
}

/** Creates a project that holds only a package.json, with the given fields. It goes when the registry does. */
export function createProject(registry: Registry, fields: object = {}): Project {
  const project = openProject(registry, mkdtempSync(join(registry.directory, 'project-')));
  project.write({ 'package.json': JSON.stringify({ name: 'app', private: true, ...fields }, null, 2) });
  return project;
}
