import { parseArgs } from 'node:util';
import { isOriginal, LIBRARIES } from './names.js';
import { parseManager, type NamedManager } from './project/managers.js';
import { messageOf, Refusal } from './refusal.js';

export const HELP = `Usage: dashlet-migrate [folder] [options]

Lists the lodash.* packages in a project's lockfile, and swaps the compatible
ones for dashlet's. The folder is the project's root, by default the current one.

  --write            Write the aliases and overrides. Without it, nothing changes
  --check            Exit with 1 while a package could still be replaced
  --all              Also replace lodash, lodash-es and underscore
  --only <names>     Replace only these packages, such as lodash.get,lodash.is*
  --exclude <names>  Leave these packages as they are
  --pm <manager>     Work for npm, pnpm, yarn or bun. May have a version: pnpm@9
  --json             Print the report as JSON
  -h, --help         Print this text
  -v, --version      Print the version

Exits with 2, having written nothing, if a file or an argument is at fault.`;

const FLAGS = {
  write: { type: 'boolean' },
  check: { type: 'boolean' },
  all: { type: 'boolean' },
  only: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  pm: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Which packages the user asked about. */
export interface Selection {
  /** Whether a package belongs in the report. A whole library does only when asked for. */
  covers: (name: string) => boolean;
  /** Why a package is not to be replaced, if a flag says so. */
  objectionTo: (name: string) => string | undefined;
}

export interface Options extends Partial<Record<'write' | 'check' | 'json' | 'help' | 'version', boolean>> {
  folder: string;
  manager?: NamedManager;
  selection: Selection;
}

/** The names in the values of a flag. A slip is refused, since it would replace what was meant to stay. */
function namesIn(flag: string, values: string[] = []): string[] {
  const names = values.flatMap((value) =>
    value
      .trim()
      .toLowerCase()
      .split(/[\s,]+/),
  );
  const unknown = names.find((name) => !/^[\w.*-]+$/.test(name) || !(name.includes('*') || isOriginal(name)));
  if (unknown === undefined) return names;
  throw new Error(`--${flag} takes names such as lodash.get, lodash.is* or underscore, not "${unknown}"`);
}

function matches(patterns: string[], name: string): boolean {
  return patterns.some((pattern) =>
    new RegExp(`^${pattern.replaceAll('.', '\\.').replace(/\*+/g, '.*')}$`).test(name),
  );
}

function selectionOf(all: boolean, only: string[], exclude: string[]): Selection {
  return {
    covers: (name) => all || !LIBRARIES.has(name) || only.includes(name),
    objectionTo: (name) => {
      if (matches(exclude, name)) return '--exclude names it.';
      return only.length > 0 && !matches(only, name) ? '--only does not name it.' : undefined;
    },
  };
}

export function parseOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    const { all = false, only, exclude, pm, ...switches } = values;
    if (positionals.length > 1) throw new Error(`Expected one folder, not ${positionals.length}`);
    if (values.write && values.check) throw new Error('--check never writes, so it cannot go with --write');
    const manager = parseManager(pm);
    if (pm !== undefined && !manager) throw new Error(`--pm takes npm, pnpm, yarn or bun, not "${pm}"`);
    const selection = selectionOf(all, namesIn('only', only), namesIn('exclude', exclude));
    return { ...switches, folder: positionals[0] ?? '.', manager, selection };
  } catch (error) {
    throw new Refusal(...messageOf(error).split('\n'), 'See dashlet-migrate --help.');
  }
}
