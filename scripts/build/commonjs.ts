import type { Package } from '../workspace/packages.js';

const IMPORT = /^import (?:\{([^}]*)\} from )?"([^"]+)";\n/gm;
const EXPORT = /^export \{([^}]*)\};\n/m;

/** Splits `a, b as c` into `[['a', 'a'], ['b', 'c']]`. */
function bindingsIn(list: string): [string, string][] {
  return (list.match(/[\w$]+(?: as [\w$]+)?/g) ?? []).map((binding) => {
    const [from, to = from] = binding.split(' as ');
    return [from, to];
  });
}

function property(key: string, local: string): string {
  return key === local ? key : `${key}: ${local}`;
}

function requireOf(specifier: string, list: string): string {
  const bindings = bindingsIn(list);
  const call = `require("${specifier}")`;
  // A method's CommonJS export is the method itself.
  if (specifier.startsWith('dashlet.'))
    return bindings.map(([, local]) => `const ${local} = ${call};\n`).join('');
  if (bindings.length === 0) return '';
  return `const { ${bindings.map(([key, local]) => property(key, local)).join(', ')} } = ${call};\n`;
}

/**
 * Whether the CommonJS build also offers the method under its own name, for `import { sum }` compiled to
 * `require`. `bind` and `toString` cannot: the property would hide the one that every function inherits.
 */
export function hasNamedExport(method: string): boolean {
  return !(method in Function.prototype);
}

/** One `require` for each package, though each source file of the bundle has imports of its own. */
function requiresOf(esm: string): string {
  const lists = new Map<string, string>();
  for (const [, list = '', specifier] of esm.matchAll(IMPORT)) {
    lists.set(specifier, `${lists.get(specifier) ?? ''},${list}`);
  }
  return Array.from(lists, ([specifier, list]) => requireOf(specifier, list)).join('');
}

function exportsOf({ kind, id }: Pick<Package, 'kind' | 'id'>, list: string): string {
  const bindings = bindingsIn(list);
  if (kind === 'internal') {
    return `module.exports = { ${bindings.map(([local, key]) => property(key, local)).join(', ')} };\n`;
  }
  const [local] = bindings[0];
  const named = `Object.defineProperty(${local}, "${id}", { value: ${local}, writable: true, configurable: true });\n`;
  return `module.exports = ${local};\n${hasNamedExport(id) ? named : ''}`;
}

/**
 * Rewrites the imports and exports of a bundled ES module as CommonJS. esbuild's own conversion adds helpers
 * to each file and a getter to each call between packages; with no cycles, plain bindings do.
 */
export function toCommonJs(pkg: Pick<Package, 'kind' | 'id'>, esm: string): string {
  const code = esm.replace(IMPORT, '').replace(EXPORT, (_, list: string) => exportsOf(pkg, list));
  const leftover = /^(?:import|export)\b.*/m.exec(code);
  if (leftover) throw new Error(`${pkg.id}: only named imports and exports can be built: ${leftover[0]}`);
  return `"use strict";\n${requiresOf(esm)}${code}`;
}
