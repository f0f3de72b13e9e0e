import type { Finding, Report } from './report.js';

const HEADINGS: [Finding['status'], string][] = [
  ['replace', 'To replace'],
  ['install', 'Replaced at the next install'],
  ['drop', 'Leaving with the packages that need them'],
  ['keep', 'Left as they are'],
];

function findingLines({ name, version, replacement, dependents, reason, notes }: Finding): string[] {
  const names = [...new Set(dependents.map((dependent) => dependent.name))];
  const exceptions = reason === null ? dependents.filter(({ action }) => action === 'kept') : [];
  const details = [
    ...(names.length > 0 ? [`needed by ${names.join(', ')}`] : []),
    ...(reason === null ? [] : [`why: ${reason}`]),
    ...exceptions.map((dependent) => `left for ${dependent.name}: ${dependent.reason}`),
    ...notes.map((note) => `note on the old package: ${note}`),
  ];
  return [
    `  ${name} ${version}${replacement ? ` -> ${replacement}` : ''}`,
    ...details.map((line) => `    ${line}`),
  ];
}

function changeLines({ changes, written }: Report): string[][] {
  return [...new Set(changes.map(({ file }) => file))].map((file) => [
    `${written ? 'Wrote to' : 'Would write to'} ${file}`,
    ...changes
      .filter((change) => change.file === file)
      .map(({ path, value }) => `  ${path.join(' > ')}: ${value}`),
  ]);
}

function nextStep({ packages, changes, written, install, lockfile }: Report): string {
  if (packages.length === 0) return `${lockfile} has no lodash.* packages.`;
  if (install === null) return 'There is nothing to replace.';
  if (changes.length > 0 && !written) return 'Nothing was changed. Add --write to make these changes.';
  return `Next, run: ${install}`;
}

/** The report as people read it. */
export function render(report: Report): string {
  const sections = HEADINGS.flatMap(([status, heading]) => {
    const findings = report.packages.filter((finding) => finding.status === status);
    return findings.length > 0 ? [[heading, ...findings.flatMap(findingLines)]] : [];
  });
  return [...sections, ...changeLines(report), [nextStep(report)]]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
