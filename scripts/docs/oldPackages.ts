import { compatibleRange, shows } from '../../packages/migrate/src/compatibility.js';
import { COMPARISONS, OLD_DIFFERENCES, type OldDifference } from '../../packages/migrate/src/oldPackages.js';

function code(text: string): string {
  if (text === 'throws') return text;
  const escaped = text.replaceAll('|', '\\|');
  return text.includes('`') ? `\`\` ${escaped} \`\`` : `\`${escaped}\``;
}

function table(rows: string[][]): string {
  const [heading, ...body] = rows;
  return [heading, heading.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The table of the differences that were seen in releases that are replaced, or in those that are not. */
function differencesTable(areReplaced: boolean): string {
  const releasesOf = (difference: OldDifference): string[] =>
    difference.methods.flatMap((method) => {
      const versions = COMPARISONS[method].ran.filter(
        (version) =>
          shows(difference, method, version) &&
          (compatibleRange(method, version) !== undefined) === areReplaced,
      );
      return versions.length > 0 ? `${method} ${versions.at(-1)}` : [];
    });
  const rows = OLD_DIFFERENCES.flatMap((difference) => {
    const releases = releasesOf(difference);
    const summary = difference.summary.replaceAll('__proto__', '\\_\\_proto\\_\\_');
    return releases.length > 0
      ? [[releases.join(', '), summary, ...(difference.example?.map(code) ?? ['', '', ''])]]
      : [];
  });
  return table([['Packages', 'The old package', 'Example', 'Old', 'dashlet'], ...rows]);
}

/** A Markdown table of where the lodash.* packages that dashlet replaces differ from it. */
export function replacedDifferencesTable(): string {
  return differencesTable(true);
}

/** A Markdown table of the differences that keep a release from being replaced. */
export function keptDifferencesTable(): string {
  return differencesTable(false);
}

/** A Markdown table of the methods whose packages are replaced, by range of versions. */
export function compatibleVersionsTable(): string {
  const methodsBy = new Map<string, string[]>();
  for (const [method, { compatible }] of Object.entries(COMPARISONS)) {
    for (const range of compatible) methodsBy.set(range, [...(methodsBy.get(range) ?? []), method]);
  }
  const ranges = [...methodsBy].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  return table([
    ['Versions', 'Packages'],
    ...ranges.map(([range, methods]) => [code(range), methods.join(', ')]),
  ]);
}

const TABLES: Record<string, () => string> = {
  compatible: compatibleVersionsTable,
  replaced: replacedDifferencesTable,
  kept: keptDifferencesTable,
};

/** A page with each `<!-- old-packages:name -->` … `<!-- /old-packages -->` block made anew. */
export function withTables(page: string): string {
  return page.replace(
    /(<!-- old-packages:(\w+) -->)[^]*?(<!-- \/old-packages -->)/g,
    (_, opening: string, name: string, closing: string) => [opening, TABLES[name](), closing].join('\n\n'),
  );
}
