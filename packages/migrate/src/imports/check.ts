import { join } from 'node:path';
import { valid } from 'semver';
import type { StandIn } from '../facts.js';
import { valueAt } from '../files/data.js';
import { parseJson } from '../files/json.js';
import { decode } from '../files/read.js';
import type { Project } from '../project/project.js';
import { messageOf } from '../refusal.js';
import type { IndirectUse, Use } from '../uses.js';
import { findInstalled } from './installed.js';
import { sourcesOf, type Source } from './sources.js';
import { findLackingImport } from './specifiers.js';

/** Why a dependency has to keep the original. */
export interface Hold {
  reason: string;
  /** The code could not be read, so nothing is known against it. */
  isUnchecked?: boolean;
}

export interface ImportCheck {
  holds: Map<Use, Hold>;
  /** The dependencies that are peers, and so share a copy with the package above them. */
  peers: Set<Use>;
  isNothingInstalled: boolean;
}

/** Gives the hold that a file puts on the library that it knows as `key`. `owner` says whose file it is. */
type Inspector = (source: Source, owner: string) => Hold | undefined;

function inspectorFor(key: string, { name, files }: StandIn): Inspector {
  const present = new Set(files);
  return ({ path, bytes }, owner) => {
    const lacking = path.endsWith('package.json')
      ? undefined
      : findLackingImport(decode(bytes), key, present);
    if (lacking === undefined) return undefined;
    const fault = lacking.endsWith('…') ? 'a path that is only known at run time' : `which ${name} lacks`;
    return { reason: `${owner} imports ${lacking}, ${fault}, in ${path}.` };
  };
}

function unchecked(what: string, why: string): Hold {
  return { reason: `The command could not check ${what}: ${why}.`, isUnchecked: true };
}

/** Holds each workspace's dependency for its own files. A workspace that declares none may get any copy. */
function checkProject(
  project: Project,
  uses: Use[],
  inspectors: Map<string, Inspector>,
  { holds }: ImportCheck,
): void {
  const hold = (some: Use[], cause: Hold): void => {
    for (const use of some) if (!holds.has(use)) holds.set(use, cause);
  };
  const workspaces = [...project.manifests.keys()].sort().reverse();
  try {
    for (const source of sourcesOf(project.root)) {
      for (const [key, inspect] of inspectors) {
        const cause = inspect(source, 'The project');
        if (!cause) continue;
        const workspace = workspaces.find((folder) => source.path.startsWith(`${folder}/`)) ?? '';
        const all = uses.filter((use) => use.key === key);
        const own = all.filter((use) => !use.parent && use.workspace === workspace);
        hold(own.length > 0 ? own : all, cause);
      }
    }
  } catch (error) {
    hold(uses, unchecked("the project's source", messageOf(error)));
  }
}

function checkDependent(
  use: IndirectUse,
  folders: string[],
  inspect: Inspector,
  { peers }: ImportCheck,
): Hold | undefined {
  try {
    for (const folder of folders) {
      const sources = [...sourcesOf(folder)];
      const bytes = sources.find(({ path }) => path === 'package.json')?.bytes;
      const manifest = bytes && parseJson({ path: join(folder, 'package.json'), text: decode(bytes), bytes });
      // pnpm and Bun give a package from git or a file its address for a version.
      if (!manifest || (valid(use.parent.version) && valueAt(manifest, ['version']) !== use.parent.version))
        continue;
      if (valueAt(manifest, ['peerDependencies', use.key]) !== undefined) peers.add(use);
      return sources.reduce<Hold | undefined>(
        (found, source) => found ?? inspect(source, use.label),
        undefined,
      );
    }
    return unchecked(use.label, 'it is not installed');
  } catch (error) {
    return unchecked(use.label, messageOf(error));
  }
}

/** Reads the project's source and its installed dependents for imports that a stand-in could not serve. */
export function checkImports(project: Project, standIns: Map<Use, StandIn>): ImportCheck {
  const check: ImportCheck = { holds: new Map(), peers: new Set(), isNothingInstalled: false };
  if (standIns.size === 0) return check;
  const inspectors = new Map([...standIns].map(([{ key }, standIn]) => [key, inspectorFor(key, standIn)]));
  const uses = [...standIns.keys()];
  checkProject(project, uses, inspectors, check);

  const installed = findInstalled(project);
  for (const [key, inspect] of inspectors) {
    for (const use of uses) {
      if (use.key !== key || !use.parent) continue;
      const names = new Set([use.parent.key, use.parent.name]);
      const folders = [...names].flatMap((name) => [...(installed.get(name) ?? [])]);
      const hold = checkDependent(use, folders, inspect, check);
      if (hold && !check.holds.has(use)) check.holds.set(use, hold);
    }
  }
  return { ...check, isNothingInstalled: installed.size === 0 };
}
