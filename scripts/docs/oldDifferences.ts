import { compatibleRange, shows } from '../../packages/migrate/src/compatibility.js';
import { OLD_DIFFERENCES, type OldDifference } from '../../packages/migrate/src/oldPackages/differences.js';
import { COMPARISONS } from '../../packages/migrate/src/oldPackages/releases.js';
import { code, table } from './markdown.js';

export const OLD_PACKAGES = 'The old per-method packages';

/** For each method, the last release that showed a difference, among those that are replaced or those that are not. */
function releasesShowing(difference: OldDifference, areReplaced: boolean): string[] {
  return difference.methods.flatMap((method) => {
    const version = COMPARISONS[method].ran.findLast(
      (each) =>
        shows(difference, method, each) && (compatibleRange(method, each) !== undefined) === areReplaced,
    );
    return version ? `${method} ${version}` : [];
  });
}

function exampleCell({ example }: OldDifference): string {
  if (!example) return '';
  const [call, old, ours] = example;
  const outcome = (result: string): string => (result === 'throws' ? result : `gives ${code(result)}`);
  return `${code(call)} ${outcome(old)}, where dashlet ${outcome(ours)}`;
}

function differencesTable(areReplaced: boolean): string {
  const rows = OLD_DIFFERENCES.flatMap((difference) => {
    const releases = releasesShowing(difference, areReplaced);
    const summary = difference.summary.replace(/__proto__(?:\.\w+)?/g, code);
    return releases.length > 0 ? [[releases.join(', '), summary, exampleCell(difference)]] : [];
  });
  return table(['Packages', 'The old package', 'Example'], rows);
}

/** The part of docs/differences.md that is about the lodash.* packages. */
export function oldDifferencesSection(): string[] {
  return [
    `## ${OLD_PACKAGES}`,
    `Most \`lodash.*\` packages were built from an earlier lodash, so they differ in more ways than those above. Each example
calls the first package of its row. [The page on those packages](old-packages.md) says how they were compared, and which
versions are replaced.`,
    '### Versions that are replaced',
    'Replacing a package brings these changes. Releases numbered 4.18 showed none of them.',
    differencesTable(true),
    '### Versions that are left',
    '[dashlet-migrate](migrate.md) leaves these as they are.',
    differencesTable(false),
  ];
}
