import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { applyEdits } from './files/settings.js';
import { writeAll } from './files/write.js';
import { makePlan } from './plan.js';
import { readProject } from './project.js';
import { messageOf, Refusal } from './refusal.js';
import { render } from './render.js';
import { reportOf } from './report.js';

const HELP = `Usage: dashlet-migrate [folder] [options]

Lists the lodash.* packages in a project's lockfile, and swaps the compatible
ones for dashlet's. The folder is the project's root, by default the current one.

  --write        Write the aliases and overrides. Without it, nothing changes
  --check        Exit with 1 while a package could still be replaced
  --json         Print the report as JSON
  -h, --help     Print this text
  -v, --version  Print the version

Exits with 2, having written nothing, if a file or an argument is at fault.`;

const OPTIONS = {
  write: { type: 'boolean' },
  check: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** What the build knows. */
export interface BuildFacts {
  version: string;
  /** The name of every dashlet method package. */
  packages: readonly string[];
}

export interface Result {
  exitCode: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}

function parse(args: string[]): Partial<Record<keyof typeof OPTIONS, boolean>> & { folder: string } {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (positionals.length > 1) throw new Error(`Expected one folder, not ${positionals.length}`);
    if (values.write && values.check) throw new Error('--check never writes, so it cannot go with --write');
    return { ...values, folder: positionals[0] ?? '.' };
  } catch (error) {
    throw new Refusal(`${messageOf(error)}\nSee dashlet-migrate --help.`);
  }
}

function migrate(args: string[], facts: BuildFacts): Result {
  const { folder, write, check, json, help, version } = parse(args);
  if (help) return { exitCode: 0, stdout: HELP };
  if (version) return { exitCode: 0, stdout: facts.version };

  const project = readProject(resolve(folder));
  const plan = makePlan(project, new Set(facts.packages));
  // Also without --write, so that a dry run refuses the files that a real one would.
  const rewrites = applyEdits(plan.edits);
  const report = reportOf(project, plan, write === true && rewrites.length > 0);
  if (write) writeAll(rewrites);
  return {
    exitCode: check && report.install !== null ? 1 : 0,
    stdout: json ? JSON.stringify(report, null, 2) : render(report),
  };
}

/** Runs the command, and gives what it should print and exit with. */
export function runCommand(args: string[], facts: BuildFacts): Result {
  try {
    return migrate(args, facts);
  } catch (error) {
    // Exit code 1 belongs to --check, so a fault of our own also gives 2.
    const isOurs = error instanceof Error && !(error instanceof Refusal);
    return { exitCode: 2, stderr: `dashlet-migrate: ${isOurs ? error.stack : messageOf(error)}` };
  }
}
