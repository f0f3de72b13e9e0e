import { compatibleRange, shows } from '../../packages/migrate/src/compatibility.js';
import { OLD_DIFFERENCES, type OldDifference } from '../../packages/migrate/src/oldPackages/differences.js';
import { COMPARISONS } from '../../packages/migrate/src/oldPackages/releases.js';
import { code, fenced, listed, table } from './markdown.js';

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

function comparison([call, ...results]: NonNullable<OldDifference['example']>): string[] {
  const cells = results.map((result) => (result === 'throws' ? result : code(result)));
  return [fenced('js', call), table(['The old package', 'dashlet'], [cells])];
}

function entries(areReplaced: boolean): string[] {
  return OLD_DIFFERENCES.flatMap((difference) => {
    const releases = releasesShowing(difference, areReplaced);
    if (releases.length === 0) return [];
    const summary = difference.summary.replace(/__proto__(?:\.\w+)?/g, code);
    return [
      `**${listed(releases)}.** ${summary}`,
      ...(difference.example ? comparison(difference.example) : []),
    ];
  });
}

/** The part of docs/differences.md that is about the lodash.* packages. */
export function oldDifferencesSection(): string[] {
  return [
    `## ${OLD_PACKAGES}`,
    `Most \`lodash.*\` packages were built from an earlier lodash, so they differ in more ways than those above. Each example
calls the first package of its entry. [The page on those packages](old-packages.md) says how they were compared, and which
versions are replaced.`,
    '### Versions that are replaced',
    'Replacing a package brings these changes. Releases numbered 4.18 showed none of them.',
    ...entries(true),
    '### Versions that are left',
    '[dashlet-migrate](migrate.md) leaves these as they are.',
    ...entries(false),
  ];
}
