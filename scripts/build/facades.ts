// The small files through which `require`, and Node's `import`, reach a bundle of the library.
import { dirname, join } from 'node:path/posix';
import { replaceSpecifiers } from './copies.js';

/** An ES module with the given exports, taken from the `_` of the bundle `<name>.js`. */
export function nodeModule(name: string, exports: string[]): string {
  const members = exports.filter((member) => member !== 'default' && member !== '_');
  // Local names are prefixed, since an export may be named as a keyword is.
  return [
    `import _ from '../${name}.js';`,
    `const { ${members.map((member) => `${member}: $${member}`).join(', ')} } = _;`,
    `export { ${members.map((member) => `$${member} as ${member}`).join(', ')} };`,
    `export { _ as default${exports.includes('_') ? ', _' : ''} };\n`,
  ].join('\n');
}

/** Declares the default export of `module` with `export =`, beside the types that the module declares itself. */
export function commonJsTypes(module: string, declarations: string): string {
  const types = [...declarations.matchAll(/^export (?:type|interface) (\w+)/gm)].map((match) => match[1]);
  const local = replaceSpecifiers(declarations, (specifier) => `./${join(dirname(module), specifier)}`)
    .replace(/^export (?:(?:type )?[{*]|default )[^;]*;\n/gm, '')
    .replace(/^export /gm, '');
  return [
    types.length > 0 ? `${local}declare namespace _library {\n    export { ${types.join(', ')} };\n}\n` : '',
    `declare const _library: typeof import('${module}.cjs').default;\n`,
    'export = _library;\n',
  ].join('');
}

/** The files of `dashlet/<id>`, for a method that is tied to the library's `_`: path → content. */
export function ownMethodFiles(id: string): [string, string][] {
  const named = `Object.defineProperty(${id}, '${id}', { value: ${id}, writable: true, configurable: true });`;
  return [
    [`dist/${id}.js`, `export { ${id}, ${id} as default } from './index.js';\n`],
    [
      `${id}.js`,
      `'use strict';\nconst { ${id} } = require('./index.js');\nmodule.exports = ${id};\n${named}\n`,
    ],
    [
      `dist/${id}.d.cts`,
      `import { ${id} } from './library/${id}.cjs';\ndeclare const _${id}: typeof ${id} & { ${id}: typeof ${id} };\nexport = _${id};\n`,
    ],
  ];
}
