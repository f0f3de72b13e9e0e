import type { Notice } from './notices.js';
import type { Finding, Report } from './report.js';

const HEADINGS: [Finding['status'], heading: string, total: string][] = [
  ['replace', 'To replace', 'to replace'],
  ['install', 'Replaced at the next install', 'awaiting the install'],
  ['drop', 'Leaving with the packages that need them', 'leaving with others'],
  ['keep', 'Left as they are', 'left'],
];

const NOTICE_LABELS: Record<Notice['kind'], string> = {
  info: 'No action needed',
  todo: 'To do',
  problem: 'To do',
};

function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** Whether the differences of an old package ask anything of the user. */
function adviceOn({ dependents }: Finding): string {
  const others = dependents.filter(({ action }) => action === 'override');
  return others.length > 0 && !dependents.some(({ action }) => action === 'alias')
    ? 'to do: nothing in your code, which does not call it. Run your tests after the install.'
    : 'to do: check that your own calls do not rely on that.';
}

function findingLines(finding: Finding): string[] {
  const { name, version, replacement, dependents, reason, notes, advisories } = finding;
  const namesOf = (some: Finding['dependents']): string =>
    [...new Set(some.map((each) => each.name))].join(', ');
  const kept = dependents.filter(({ action }) => action === 'kept');
  const reasons = [...new Set(kept.map((dependent) => dependent.reason))];
  const isOneReason = reason !== null && reasons.length <= 1;
  const details = [
    ...(dependents.length > 0 ? [`needed by ${namesOf(dependents)}`] : []),
    ...(isOneReason
      ? [`why: ${reason}`]
      : reasons.map(
          (each) => `left for ${namesOf(kept.filter((dependent) => dependent.reason === each))}: ${each}`,
        )),
    ...advisories.map(({ id, summary }) => `advisory ${id}: ${summary}`),
    ...notes.map((note) => `note on the old package: ${note}`),
    ...(notes.length > 0 ? [adviceOn(finding)] : []),
  ];
  return [
    `  ${[name, version].join(' ').trim()}${replacement ? ` -> ${replacement}` : ''}`,
    ...details.map((line) => `    ${line}`),
  ];
}

function changeLines({ changes, removals, written }: Report): string[][] {
  return [...new Set([...changes, ...removals].map(({ file }) => file))].map((file) => [
    `${written ? 'Wrote to' : 'Would write to'} ${file}`,
    ...changes
      .filter((change) => change.file === file)
      .map(({ path, value }) => `  ${path.join(' > ')}: ${value}`),
    ...removals
      .filter((removal) => removal.file === file)
      .map(({ path }) => `  ${path.join(' > ')}: (removed)`),
  ]);
}

function totalLines({ packages, totals }: Report): string[] {
  if (packages.length === 0) return [];
  const parts = HEADINGS.filter(([status]) => totals[status] > 0).map(
    ([status, , words]) => `${totals[status]} ${words}`,
  );
  const { advisories, advisoriesLeft } = totals;
  const risks = ` ${count(advisories, 'known advisory', 'known advisories')} now, and ${advisoriesLeft} after the migration.`;
  return [`${count(packages.length, 'package')}: ${parts.join(', ')}.${advisories > 0 ? risks : ''}`];
}

function nextStep({ packages, changes, removals, written, install, lockfile }: Report): string {
  if (changes.length + removals.length > 0 && !written)
    return 'Nothing was changed. Add --write to make these changes.';
  if (install !== null) return `Next, run: ${install}`;
  if (written) return 'No install is needed.';
  return packages.length === 0 ? `${lockfile} has no lodash.* packages.` : 'There is nothing to replace.';
}

/** The lines of the report, as people read it. */
export function render(report: Report): string[] {
  const sections = HEADINGS.map(([status, heading]) => {
    const findings = report.packages.filter((finding) => finding.status === status);
    return findings.length > 0 ? [heading, ...findings.flatMap(findingLines)] : [];
  });
  const notices = report.notices.map(({ kind, text }) => [`${NOTICE_LABELS[kind]}: ${text}`]);
  return [...sections, ...changeLines(report), totalLines(report), ...notices, [nextStep(report)]]
    .flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []))
    .slice(1);
}
