// A user has a release installed, and then takes today's packages, as "npm update" would give them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { filesIn, packWorkspace, type Tarball } from '../../scripts/registry/tarballs.js';
import { checkOut, guardedReleases } from '../../scripts/released/commits.js';
import { run } from '../../scripts/run.js';
import { listMethods, ROOT } from '../../scripts/workspace/packages.js';
import { allHolding, examplesProgram, REPORT_IN_NODE } from '../runtimes/program.js';
import { evaluate, everything, registry, tarballs } from './support/packed.js';

const isInternal = ({ name }: Tarball) => name.startsWith('@dashlet/');
const asFiles = (list: Tarball[]) => list.map(({ filename }) => filename);

/** Each name by which a package can be loaded: those that it exports, or else its scripts. */
async function specifiersOf(tarball: Tarball) {
  const files = await filesIn(tarball);
  const { exports, main } = JSON.parse(files['package.json']);
  const paths = Object.keys(files);
  if (!exports && !main) return [];
  if (!exports) return paths.filter((path) => path.endsWith('.js')).map((path) => `${tarball.name}/${path}`);
  return Object.keys(exports).flatMap((subpath) => {
    if (exports[subpath] === null || subpath.endsWith('.json')) return [];
    const specifier = tarball.name + subpath.slice(1);
    const target = exports[subpath].import?.default;
    if (!subpath.includes('*') || !target) return subpath.includes('*') ? [] : specifier;
    const pattern = new RegExp(`^${target.slice(2).replace('*', '([^/.]+)')}$`);
    return paths.flatMap((path) => (pattern.test(path) ? specifier.replace('*', pattern.exec(path)[1]) : []));
  });
}

/** A script that lists all that these modules offer, members of members included. */
function surveyOf(specifiers: string[]) {
  return `const offered = [];
    const list = (label, value, depth) => {
      offered.push(label + ' is of type ' + typeof value);
      if (depth === 0 || Object(value) !== value) return;
      for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        const isPublic = member.enumerable || typeof member.value === 'function' || (key === 'prototype' && /^require dashlet(.underscore)?$/.test(label));
        if (isPublic) list(label + ' → ' + key, member.value, key === 'prototype' ? 1 : 0);
      }
    };
    (async () => {
      for (const specifier of ${JSON.stringify(specifiers)}) {
        try { list('require ' + specifier, require(specifier), 1); } catch {}
        try { list('import ' + specifier, await import(specifier), 1); } catch {}
      }
      console.log(JSON.stringify(offered));
    })();`;
}

describe.each(await guardedReleases(ROOT))('the release %s', (commit) => {
  const app = createProject(registry);
  let directory: string;
  let released: Tarball[];

  beforeAll(async () => {
    directory = await checkOut(ROOT, commit);
    await run(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: directory });
    released = await packWorkspace(join(app.directory, 'tarballs'), directory);
    await app.run('npm', 'install', ...asFiles(released));
  });

  test("offers nothing that today's packages lack", async () => {
    const survey = surveyOf((await Promise.all(released.map(specifiersOf))).flat());
    const before: string[] = await evaluate(app, 'survey.cjs', survey);
    const today = new Set(await evaluate(everything, 'survey.cjs', survey));
    expect(before).toContain('import dashlet/get → get is of type function');
    expect(before).toContain('require dashlet → prototype → value is of type function');
    expect(before.filter((part) => !today.has(part))).toEqual([]);
  });

  describe("with today's internals under its methods", () => {
    beforeAll(() => app.run('npm', 'install', ...asFiles(tarballs.filter(isInternal))));

    test('is what is installed', async () => {
      for (const [from, name] of [
        [tarballs, '@dashlet/path'],
        [released, 'dashlet.get'],
      ] as const) {
        const files = await filesIn(from.find((tarball) => tarball.name === name));
        for (const [path, text] of Object.entries(files)) {
          expect(readFileSync(join(app.directory, 'node_modules', name, path), 'utf8')).toBe(text);
        }
      }
    });

    test.each([
      ['import', 'examples.mjs'],
      ['require', 'examples.cjs'],
    ] as const)('every example that it had holds under %s', async (format, file) => {
      const methods = listMethods(directory);
      const report = await evaluate(app, file, examplesProgram(format, methods) + REPORT_IN_NODE);
      expect(report).toEqual({ version: process.versions.node, ...allHolding(methods) });
    });
  });
});
