import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { findLibrary } from './scripts/workspace/library.js';
import { listPackages } from './scripts/workspace/packages.js';

const sources = new Map([
  ...listPackages().map(({ name, entry }) => [name, entry] as const),
  ...(findLibrary()?.entries ?? []),
]);

/** Short files that take minutes. Vitest would start them last, and leave a core idle while they end. */
const SLOW = /\/packed\/(?:whole-library-git|upgrades|contributing)\.test\.ts$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    const isSlow = ({ moduleId }: TestSpecification): boolean => SLOW.test(moduleId);
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))];
  }
}

export default defineConfig({
  // Tests import packages by name and get their source, so they need no build.
  plugins: [{ name: 'dashlet-sources', enforce: 'pre', resolveId: (name) => sources.get(name) }],
  test: {
    pool: 'threads',
    isolate: false,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    coverage: {
      include: ['internal/*/src/**', 'packages/**/src/**'],
      // The stand-ins' tests run their built bundles.
      exclude: ['**/*.test.ts', '**/*.test-d.ts', '**/node_modules/**', 'packages/stand-ins/**'],
      reporter: ['text-summary', 'html'],
      thresholds: { lines: 95, branches: 95 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'source',
          include: ['{internal,packages,scripts,bench,tests}/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'tests/packed/**', 'tests/browser/**'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'packed',
          include: ['tests/packed/**/*.test.ts'],
          globalSetup: 'tests/packed/support/setup.ts',
          // These suites mostly wait for other processes, so two at once suit even two cores.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'site',
          include: ['tests/browser/**/*.test.ts'],
          // The site is built from the checkout, so it waits for the suites that copy it.
          sequence: { groupOrder: 2 },
          testTimeout: 60_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
