// What the report says beside its list of packages.
import { basename } from 'node:path';
import type { Manager } from '../lockfiles/lockfile.js';
import { LIBRARIES, replacementOf } from '../names.js';
import { honoursPins } from '../overrides/nested.js';
import type { Plan } from '../plan.js';
import type { Survey } from '../survey.js';
import type { Use } from '../uses.js';
import { overreachIn } from './overreach.js';

export interface Notice {
  /** `info` asks for nothing. `todo` asks the user to act, and `problem` also fails `--check`. */
  kind: 'info' | 'todo' | 'problem';
  text: string;
}

/** What most often makes an install leave the lockfile as it was. */
const IDLE_INSTALL: Record<Manager, string> = {
  npm: 'npm ignores overrides before version 8.3, and does not update the lockfile under "npm ci" or package-lock=false',
  pnpm: 'pnpm does not update the lockfile in CI or under --frozen-lockfile. Its versions also read overrides from different files, and --pm pnpm@<version> tells this command which',
  'yarn-classic': 'Yarn does not update the lockfile under --frozen-lockfile or --pure-lockfile',
  'yarn-berry': 'Yarn does not update the lockfile in CI or under --immutable',
  bun: 'Bun does not update the lockfile under "bun ci", --frozen-lockfile or --production',
};

function* uncheckedImports({ imports, uses }: Survey, { outcomes }: Plan): Generator<Notice> {
  if (!imports.isNothingInstalled) return;
  const isHeldBack = uses.some(
    (use) => imports.holds.get(use)?.isUnchecked && outcomes.get(use)?.action === 'kept',
  );
  const text = 'Nothing is installed, so the command could not check what other packages import';
  yield isHeldBack
    ? {
        kind: 'problem',
        text: `${text}, and leaves the libraries that they use. Install, then run it again.`,
      }
    : { kind: 'info', text: `${text}. It checked the project's own source.` };
}

function* aboutRepairs(
  { project, overrides }: Survey,
  { repaired }: Plan,
  written: boolean,
): Generator<Notice> {
  if (repaired.length === 0) return;
  const [wrong, right] = [repaired[0], overrides.places.of()].map(({ settings }) =>
    basename(settings.file.path),
  );
  const reader = overrides.places.isUncertain ? 'pnpm 9' : "this project's pnpm";
  const text =
    project.lockfile.manager === 'npm'
      ? 'Some overrides have a range in their key. npm 9 and 10 ignore those and npm 8 fails on them, so --write rewrites them.'
      : `Some overrides are in ${wrong}, where ${reader} does not look, so --write moves them to ${right}.`;
  yield { kind: written ? 'info' : 'todo', text };
}

function* aboutEdits(
  { project, overrides }: Survey,
  { edits, outcomes, unlocking }: Plan,
): Generator<Notice> {
  const { lockfile, lockfileName } = project;
  const paths = [...outcomes.values()].flatMap((outcome) =>
    outcome.action === 'override' ? [outcome.edit.path] : [],
  );
  if (lockfile.manager === 'npm' && paths.some((path) => path.length === 2 && path[1].includes('@'))) {
    yield {
      kind: 'info',
      text: 'An override with a range in its key needs npm 9 or later. npm 8 fails on it with "Invalid comparator".',
    };
  }
  if (overrides.places.isUncertain && paths.length > 0 && edits.length > 0) {
    yield {
      kind: 'todo',
      text: 'Nothing tells which pnpm the project uses, so the overrides go in package.json, which pnpm 10 and older read. For a later one, run this again with its version, as in --pm pnpm@11.',
    };
  }
  if (unlocking) {
    yield {
      kind: 'info',
      text: `npm keeps a locked library in spite of an override, or nests a stand-in in each dependent. So --write also takes the library out of ${lockfileName}, and the install puts one copy back.`,
    };
  }
}

function* aboutBun({ project, imports, uses }: Survey): Generator<Notice> {
  const isHeld = (use: Use): boolean => use.parent !== undefined && imports.holds.has(use);
  const canSplit = uses.some(
    (use) => isHeld(use) && uses.some((other) => other.key === use.key && !imports.holds.has(other)),
  );
  if (honoursPins(project) || imports.isNothingInstalled || !canSplit) return;
  yield {
    kind: 'todo',
    text: 'Only Bun 1.5 and later can give one package the original and the others a stand-in. If you have that, run this again with --pm bun@1.5.',
  };
}

function* duplicates({ project, replaced, uses }: Survey): Generator<Notice> {
  if (project.lockfile.manager !== 'npm') return;
  for (const name of LIBRARIES.keys()) {
    const copies = new Set(
      replaced.filter(({ key, isSealed }) => key === name && !isSealed).map(({ locked }) => locked),
    );
    if (copies.size < 2 || uses.some(({ key }) => key === name)) continue;
    yield {
      kind: 'todo',
      text: `The tree has ${copies.size} copies of ${replacementOf(name)}. "npm update ${name}" makes them one.`,
    };
  }
}

function* librariesLeftOut({ project, selection, verdictOn }: Survey): Generator<Notice> {
  const left = project.lockfile.packages.filter(
    (locked) => !selection.covers(locked.name) && verdictOn(locked).replacement,
  );
  const names = [...new Set(left.map(({ name, version }) => `${name} ${version}`))].sort();
  if (names.length > 0)
    yield {
      kind: 'info',
      text: `The tree also has ${names.join(', ')}. Add --all to replace whole libraries too.`,
    };
}

/** `awaitsInstall`: the files ask for a replacement that the lockfile lacks. */
export function noticesOf(survey: Survey, plan: Plan, awaitsInstall: boolean, written: boolean): Notice[] {
  const { lockfile, lockfileName } = survey.project;
  const notices = [
    ...overreachIn(survey),
    ...uncheckedImports(survey, plan),
    ...aboutRepairs(survey, plan, written),
    ...aboutEdits(survey, plan),
    ...aboutBun(survey),
    ...duplicates(survey),
    ...librariesLeftOut(survey),
  ];
  if (awaitsInstall && plan.edits.length === 0 && !plan.unlocking) {
    const text = `The changes are written, but ${lockfileName} does not show them. If you have installed since, that did not take effect: ${IDLE_INSTALL[lockfile.manager]}. Use the exact command below.`;
    notices.push({ kind: 'todo', text });
  }
  return [...new Map(notices.map((notice) => [notice.text, notice])).values()];
}
