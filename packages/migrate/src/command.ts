import { resolve } from 'node:path';
import type { BuildFacts } from './facts.js';
import { applyEdits } from './files/settings.js';
import { writeAll } from './files/write.js';
import { HELP, parseOptions } from './options.js';
import { makePlan } from './plan.js';
import { readProject } from './project/project.js';
import { Refusal } from './refusal.js';
import { printable } from './report/printable.js';
import { render } from './report/render.js';
import { reportOf } from './report/report.js';
import { surveyOf } from './survey.js';

export interface Result {
  exitCode: 0 | 1 | 2;
  stdout?: string;
  stderr?: string;
}

function migrate(args: string[], facts: BuildFacts, userAgent?: string): Result {
  const { folder, manager, selection, write, check, json, help, version } = parseOptions(args);
  if (help) return { exitCode: 0, stdout: HELP };
  if (version) return { exitCode: 0, stdout: facts.version };

  const survey = surveyOf(readProject(resolve(folder), { manager, userAgent }), facts, selection);
  const plan = makePlan(survey);
  // Also without --write, so that a dry run refuses the files that a real one would.
  const rewrites = [...applyEdits(plan.edits), ...(plan.unlocking ? [plan.unlocking.rewrite] : [])];
  const report = reportOf(survey, plan, write === true && rewrites.length > 0);
  if (write) writeAll(rewrites);
  const fails = report.install !== null || report.notices.some(({ kind }) => kind === 'problem');
  return {
    exitCode: check && fails ? 1 : 0,
    stdout: printable(json ? JSON.stringify(report, null, 2).split('\n') : render(report)),
  };
}

/**
 * Runs the command, and gives what it should print and exit with. `userAgent` is how the package manager that
 * started the command describes itself.
 */
export function runCommand(args: string[], facts: BuildFacts, userAgent?: string): Result {
  try {
    return migrate(args, facts, userAgent);
  } catch (error) {
    // Exit code 1 belongs to --check, so a fault of our own also gives 2.
    const lines = error instanceof Refusal ? error.lines : String((error as Error).stack).split('\n');
    return { exitCode: 2, stderr: `dashlet-migrate: ${printable(lines)}` };
  }
}
