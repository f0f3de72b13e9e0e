// The files of Underscore, made from `dashlet/underscore`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceSpecifiers } from '../build/copies.js';
import { nodeModule } from '../build/facades.js';
import { ROOT } from '../workspace/packages.js';
import {
  commonJs,
  moduleAt,
  readList,
  reexport,
  type Bundle,
  type Export,
  type File,
  type Layout,
} from './files.js';

const SOURCE = './packages/dashlet/src/underscore';
const INDEX = `${SOURCE}/index.ts`;

/** Other names for functions that have a module under their first one. */
const ALIASES =
  `all any assign collect detect drop foldl foldr forEach head include includes inject matches methods select
  tail take transpose unique`.split(/\s+/);

const NO_CONFLICT = `var previous = globalThis._;
  globalThis._ = _;
  _.noConflict = function () { globalThis._ = previous; return _; };`;

/** Each export of `dashlet/underscore`, and the module that has it, so that a bundler needs no others. */
function readExports(): Map<string, Export> {
  const exports = readList(INDEX);
  const methods = `${SOURCE}/methods.ts`;
  const read = (module: string): string => readFileSync(join(ROOT, module), 'utf8');
  for (const [, specifier] of read(methods).matchAll(/^export \* from '(.+)';/gm)) {
    const module = moduleAt(specifier, methods);
    const declared = Array.from(
      read(module).matchAll(/^export (?:function|const) (\w+)/gm),
      ([, name]) => name,
    );
    const listed = Array.from(
      read(module).matchAll(/^export \{([^}]+)\}/gm),
      ([, list]) => list.match(/\w+(?=\s*(?:,|$))/g) ?? [],
    );
    for (const name of [...declared, ...listed.flat()]) exports.set(name, { module, name });
  }
  return exports;
}

/** A bundle that ends with `handOver`, which has the library as `_`. */
function script(handOver: string): Bundle {
  return {
    entry: `import built from '${INDEX}';\ninstance = built;`,
    before: '(function () {\n"use strict";\nvar _ = (function () {\nvar instance;\n',
    after: `return instance;\n})();\n${handOver}\n})();\n`,
  };
}

function bundleFiles(names: string[]): [string, File][] {
  const umd = script(`if (typeof module == "object" && module && module.exports) module.exports = _;
else if (typeof define == "function" && define.amd) define("underscore", function () { return _; });
else {
  ${NO_CONFLICT}
}`);
  const esm: Bundle = { entry: `export * from '${INDEX}';\nexport { default } from '${INDEX}';` };
  return [
    ['underscore.js', umd],
    ['underscore-umd.js', umd],
    ['underscore-min.js', { ...umd, hasMap: true, minify: true }],
    ['underscore-umd-min.js', { ...umd, hasMap: true, minify: true }],
    ['underscore-esm.js', esm],
    ['underscore-esm-min.js', { ...esm, hasMap: true, minify: true }],
    ['underscore-node.cjs', commonJs("require('./underscore-umd.js')")],
    ['underscore-node-f.cjs', commonJs("{ ...require('./underscore-node.cjs') }")],
    [
      'underscore-node.mjs',
      replaceSpecifiers(nodeModule('underscore', names), () => './underscore-node.cjs'),
    ],
    ['amd/index-default.js', script('define(function () { return _; });')],
  ];
}

export function underscoreLayout(version: string): Layout {
  const exports = readExports();
  const names = [...exports.keys()].filter((name) => name !== 'default');
  const files = new Map<string, File>(bundleFiles(names));
  const add = (stem: string, esm: string, member: string): void => {
    files.set(`modules/${stem}.js`, esm);
    files.set(`cjs/${stem}.js`, `const _ = require('../underscore-node.cjs');\n${commonJs(member)}`);
    if (stem === 'index-default') return;
    files.set(`amd/${stem}.js`, `define(['./index-default'], function (_) {\n  return ${member};\n});\n`);
  };

  for (const name of names) {
    if (name !== 'VERSION' && !ALIASES.includes(name)) add(name, reexport(exports.get(name)!), `_.${name}`);
  }
  const whole = reexport(exports.get('default')!);
  const named = `export * from '${INDEX}';\n`;
  add('underscore', reexport({ module: `${SOURCE}/support/root.ts`, name: 'root' }), '_');
  add('underscore-array-methods', whole, '_');
  add('index-default', whole, '_');
  add('index', named + whole, 'Object.defineProperty(_.omit(_, "_"), "__esModule", { value: true })');
  files.set('modules/index-all.js', named + whole);
  files.set('modules/package.json', `${JSON.stringify({ type: 'module', version }, null, 2)}\n`);

  const conditions = (format: string, node: string): object => ({
    module: './modules/index-all.js',
    browser: { production: `./underscore-${format}-min.js`, default: `./underscore-${format}.js` },
    node,
    default: `./underscore-${format}.js`,
  });
  const fields = {
    type: 'commonjs',
    main: 'underscore-umd.js',
    module: 'modules/index-all.js',
    exports: {
      '.': {
        import: conditions('esm', './underscore-node.mjs'),
        require: conditions('umd', './underscore-node.cjs'),
        default: './underscore-umd.js',
      },
      './underscore*': './underscore*',
      './modules/*': { require: './cjs/*', default: './modules/*' },
      './amd/*': './amd/*',
      './cjs/*': './cjs/*',
      './package.json': './package.json',
    },
  };
  return { fields, format: 'esm', folder: 'modules/_dashlet', files };
}
