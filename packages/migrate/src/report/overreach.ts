// An override also reaches what is installed after it was written. These find what has a replacement and should not.
import { compatibleRanges } from '../compatibility.js';
import { LIBRARIES, replacementOf } from '../names.js';
import { mayOverlap } from '../ranges.js';
import type { Survey } from '../survey.js';
import type { Use } from '../uses.js';
import type { Notice } from './notices.js';

/** How to give one dependency the original back, in a version that fits `range`. */
function remedyFor({ project }: Survey, { key, parent }: Use, range: string): string {
  if (!parent) return 'Change the import, or undo the migration of that package.';
  const { manager } = project.lockfile;
  if (manager.startsWith('yarn')) return 'Remove the resolution that reaches it, and install.';
  const override =
    manager === 'pnpm' ? `"${parent.key}>${key}": "${range}"` : `"${parent.key}": { "${key}": "${range}" }`;
  return `Add the override ${override}, and install.`;
}

function lackingImport(survey: Survey, use: Use): Notice | undefined {
  const hold = survey.imports.holds.get(use);
  if (!hold || hold.isUnchecked) return undefined;
  const remedy = remedyFor(survey, use, `<${use.locked.version}`);
  return { kind: 'problem', text: `${hold.reason} It has the stand-in already. ${remedy}` };
}

function incompatibleRange(survey: Survey, use: Use): Notice | undefined {
  const { label, key, locked, parent } = use;
  const range = use.range?.replace(/^npm:/, '');
  const compatible = compatibleRanges(key);
  if (!parent || !range || compatible.length === 0 || compatible.some((each) => mayOverlap(each, range)))
    return undefined;
  return {
    kind: LIBRARIES.has(key) ? 'problem' : 'todo',
    text: `${label} asks for ${key}@${range}, which behaves differently from the ${locked.name} that it gets. ${remedyFor(survey, use, range)}`,
  };
}

function lostPatches({ patches, replaced, requested, overrides }: Survey): Notice[] {
  // An unstable override of a patched package is removed, and so needs no word.
  const rules = overrides.ours.filter((rule) => !overrides.unstable.includes(rule));
  const swapped = new Set([...replaced.map(({ key }) => key), ...rules.map(({ name }) => name)]);
  return [...patches]
    .filter(([name]) => swapped.has(name) || requested.has(replacementOf(name)))
    .map(([name, file]) => ({
      kind: 'todo',
      text: `${file} patches ${name}, which the project replaces. Delete the patch if ${replacementOf(name)} makes it needless. Otherwise remove the alias and the overrides for ${name}, and install.`,
    }));
}

export function overreachIn(survey: Survey): Notice[] {
  const { project, replaced, overrides } = survey;
  // Berry's lockfile does not say which resolution a dependency got, and one of the project's own comes first.
  const isCertain = (use: Use): boolean =>
    project.lockfile.manager !== 'yarn-berry' || !overrides.claims(use);
  return [
    ...replaced
      .filter(isCertain)
      .flatMap((use) => lackingImport(survey, use) ?? incompatibleRange(survey, use) ?? []),
    ...lostPatches(survey),
  ];
}
