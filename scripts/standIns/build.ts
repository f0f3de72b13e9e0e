import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { toCommonJs } from '../build/commonjs.js';
import { replaceSpecifiers, specifierFor, write } from '../build/copies.js';
import { ROOT } from '../workspace/packages.js';
import type { StandIn } from '../workspace/standIns.js';
import { bundleFiles, compileModules, packages } from './compile.js';
import type { Format, Layout } from './files.js';
import { layoutOf } from './layout.js';

function inFormat(module: string, esm: string, format: Format): string {
  const pkg = packages.get(module) ?? { kind: 'internal', id: module };
  if (format === 'cjs') return toCommonJs(pkg, esm);
  return pkg.kind === 'method' ? `${esm}export { ${localName(esm, pkg.id)} as default };\n` : esm;
}

/** What a module calls one of its exports. The bundler renames a function that is named as a global is. */
function localName(esm: string, name: string): string {
  return new RegExp(`(\\w+) as ${name}\\b`).exec(esm.slice(esm.lastIndexOf('export {')))?.[1] ?? name;
}

/** The files of a layout that are not bundles, and each module that they lead to: path → content. */
async function moduleFiles({ files, format, folder }: Layout): Promise<Map<string, string>> {
  const written = new Map<string, string>();
  const places = new Map<string, string>();
  const placeOf = (module: string): string => {
    const pkg = packages.get(module);
    const stem = pkg ? `${pkg.category}/${pkg.id}` : module.replace(/^.*\/src\/|\.ts$/g, '');
    if (!places.has(module)) places.set(module, `${folder}/${stem}.js`);
    return places.get(module)!;
  };
  const link = (file: string, code: string): void => {
    const resolve = (specifier: string): string =>
      /^\..*js$/.test(specifier) ? specifier : specifierFor(placeOf(specifier), file);
    written.set(file, replaceSpecifiers(code, resolve));
  };

  for (const [path, file] of files)
    if (typeof file === 'object' && 'method' in file) places.set(file.method, path);
  for (const [path, file] of files) if (typeof file === 'string') link(path, file);
  // Linking a module finds the places of those that it imports.
  for (let done = 0; done < places.size;) {
    const modules = [...places.keys()].slice(done);
    done = places.size;
    const codes = await compileModules(modules);
    modules.forEach((module, index) => link(placeOf(module), inFormat(module, codes[index], format)));
  }
  return written;
}

/** Builds a stand-in from the sources, as a whole package in the folder `dist`. */
export async function buildStandIn(
  standIn: StandIn,
  dist: string = join(standIn.directory, 'dist'),
): Promise<void> {
  const layout = layoutOf(standIn);
  const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
  const { publishConfig: _, ...manifest } = JSON.parse(read(standIn.directory, 'package.json'));
  const parts = await Promise.all([
    moduleFiles(layout),
    ...[...layout.files].map(([path, file]) =>
      typeof file === 'object' && 'entry' in file ? bundleFiles(path, file) : [],
    ),
  ]);
  rmSync(dist, { recursive: true, force: true });
  for (const files of parts) for (const [path, content] of files) write(join(dist, path), content);
  write(join(dist, 'package.json'), `${JSON.stringify({ ...manifest, ...layout.fields }, null, 2)}\n`);
  write(join(dist, 'README.md'), read(standIn.directory, 'README.md'));
  // Without it, packing leaves out whatever the checkout's .gitignore names.
  write(join(dist, '.npmignore'), '');
  write(join(dist, 'LICENSE'), read(ROOT, 'LICENSE'));
}
