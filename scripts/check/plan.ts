import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { importedPackages } from '../workspace/imports.js';
import { listPackages, type Package } from '../workspace/packages.js';

export interface Plan {
  /** Whether a file that is built into a package has changed. */
  touchesBuild: boolean;
  /** The methods that have changed, and those that import a changed package, at any remove. */
  methods: string[];
  /** The files and folders of tests to run in full. */
  tests: string[];
}

const TEST = /\.test(-d)?\.ts$/;
/** These follow from other files, whose own change is what counts. */
const DERIVED =
  /\/package\.json$|^bench\/budgets\.json$|^docs\/methods\.md$|^packages\/dashlet\/src\/methods\.ts$/;
const NEEDS_INSTALL = /^tests\/(packed|browser|runtimes|toolchains)\//;

/** For a file outside the methods and internals, the first match names its tests. `$&` is the part that matched. */
const TESTS_OF: [RegExp, string[]][] = [
  [/^packages\/migrate\//, ['$&', 'tests/migrate/']],
  [/^packages\/[^/]+\//, ['$&']],
  [/^(docs\/|scripts\/(docs|differences)\b|README)/, ['tests/docs/']],
  [/^scripts\//, ['tests/scripts/', 'scripts/budgets/']],
  // Running every workload is slow. The type check covers these.
  [/^bench\/workloads\//, []],
  [/^(bench|tests\/[^/]+)\//, ['$&']],
];

function withDependents(changed: Package[], packages: Package[]): Package[] {
  const imports = new Map(packages.map((pkg) => [pkg, importedPackages(pkg)]));
  // Grows as it is walked.
  const reached = new Set(changed);
  for (const { name } of reached) {
    for (const [pkg, names] of imports) if (names.includes(name)) reached.add(pkg);
  }
  return [...reached];
}

function testsOf(file: string): string[] {
  for (const [pattern, tests] of TESTS_OF) {
    const [match] = pattern.exec(file) ?? [];
    if (match) return tests.map((test) => test.replace('$&', match));
  }
  return [];
}

/** What to check after these files have changed. They are given as git gives them. */
export function planFor(changed: string[], root: string): Plan {
  const packages = listPackages(root);
  const folderOf = ({ directory }: Package): string => `${relative(root, directory).replaceAll('\\', '/')}/`;
  const files = changed.filter((file) => !NEEDS_INSTALL.test(file));
  const sources = files.filter((file) => !TEST.test(file) && !DERIVED.test(file));
  const holds = (pkg: Package, file: string): boolean => file.startsWith(folderOf(pkg));

  const affected = withDependents(
    packages.filter((pkg) => sources.some((file) => holds(pkg, file))),
    packages,
  );
  const elsewhere = sources.filter((file) => !packages.some((pkg) => holds(pkg, file)));
  const tests = [
    ...affected.map(folderOf),
    ...elsewhere.flatMap(testsOf),
    ...files.filter((file) => file.endsWith('.test.ts')),
    ...(affected.length > 0 || files.some((file) => file.endsWith('.test-d.ts')) ? ['tests/types/'] : []),
  ];
  return {
    touchesBuild: files.some(
      (file) => /^(internal|packages|scripts\/build|bench\/budgets)\b/.test(file) && !TEST.test(file),
    ),
    methods: affected.filter(({ kind }) => kind === 'method').map(({ id }) => id),
    tests: [...new Set(tests)].filter((path) => existsSync(join(root, path))),
  };
}
