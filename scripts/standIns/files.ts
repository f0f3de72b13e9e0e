// What a stand-in's layout is made of.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../workspace/packages.js';

export type Format = 'esm' | 'cjs';

/** An export of a module. A module is named by its package, or by its source file: `./packages/….ts`. */
export interface Export {
  module: string;
  name: string;
}

/** Everything that an entry leads to, in one file. */
export interface Bundle {
  /** The source of the entry. */
  entry: string;
  /** What goes around the code. */
  before?: string;
  after?: string;
  /** A module whose exports take the place of globals. */
  inject?: string;
  minify?: boolean;
  hasMap?: boolean;
}

/** The text of a file, in which modules are named as in an `Export`; a bundle; or a method's own module. */
export type File = string | Bundle | { method: string };

export interface Layout {
  /** The fields that the published manifest adds to the workspace's. */
  fields: object;
  /** How the modules that the files lead to are written, and the folder that they go in. */
  format: Format;
  folder: string;
  files: Map<string, File>;
}

/** The name of the module that a source file imports by `specifier`. */
export function moduleAt(specifier: string, importer: string): string {
  if (!specifier.startsWith('.')) return specifier;
  return `./${posix.join(posix.dirname(importer), specifier).replace(/\.js$/, '.ts')}`;
}

/** Reads a source file that only passes on the exports of others: each name, and where it comes from. */
export function readList(module: string): Map<string, Export> {
  const lines = readFileSync(join(ROOT, module), 'utf8').matchAll(/^export \{([^}]+)\} from '(.+)';/gm);
  return new Map(
    [...lines].flatMap(([, bindings, specifier]) =>
      Array.from(bindings.matchAll(/(\w+)(?: as (\w+))?/g), ([, name, alias = name]) => {
        return [alias, { module: moduleAt(specifier, module), name }] as const;
      }),
    ),
  );
}

/** An expression for an export, in CommonJS. A method's module is the method itself. */
export function required({ module, name }: Export): string {
  return `require('${module}')${module.startsWith('dashlet.') ? '' : `.${name}`}`;
}

export function commonJs(expression: string): string {
  return `module.exports = ${expression};\n`;
}

export function reexport({ module, name }: Export, alias: string = 'default'): string {
  return `export { ${name === alias ? name : `${name} as ${alias}`} } from '${module}';\n`;
}
