// The files of lodash and lodash-es, read off the lists in the source.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ALIASES, BASES } from '../../packages/stand-ins/lodash/src/fp/facts.js';
import { ROOT } from '../workspace/packages.js';
import {
  commonJs,
  readList,
  reexport,
  required,
  type Bundle,
  type Export,
  type File,
  type Format,
  type Layout,
} from './files.js';

const SOURCE = './packages/stand-ins/lodash/src';
const CONVERT: Export = { module: `${SOURCE}/fp/convert.ts`, name: 'convert' };

/** The members of `seq` whose files have other names. */
const SEQ_FILES: Record<string, string> = {
  at: 'wrapperAt',
  lodash: 'wrapperLodash',
  reverse: 'wrapperReverse',
};

/** Further names that lodash-es exports, and the files that they lead to. */
const MORE_EXPORTS: Record<string, string> = {
  lodash: 'wrapperLodash',
  wrapperCommit: 'commit',
  wrapperNext: 'next',
  wrapperPlant: 'plant',
  wrapperToIterator: 'toIterator',
};

interface Member extends Export {
  key: string;
  /** The name of its file, without the extension. */
  stem: string;
}

function readCategories(): Map<string, Member[]> {
  const names = readdirSync(join(ROOT, SOURCE, 'categories')).map((file) => file.replace(/\.ts$/, ''));
  return new Map(
    names.map((category) => [
      category,
      Array.from(readList(`${SOURCE}/categories/${category}.ts`), ([key, source]) => {
        const stem = category === 'seq' && Object.hasOwn(SEQ_FILES, key) ? SEQ_FILES[key] : key;
        return { ...source, key, stem };
      }),
    ]),
  );
}

/** Each public module that gives one value, by the name of its file. */
function singlesIn(categories: Map<string, Member[]>): Map<string, Export> {
  const singles = new Map<string, Export>(
    [...categories.values()].flat().map((member) => [member.stem, member]),
  );
  return singles.set('wrapperValue', singles.get('value')!);
}

function singleFiles(singles: Map<string, Export>, format: Format): [string, File][] {
  const facade = (source: Export): string =>
    format === 'esm' ? reexport(source) : commonJs(required(source));
  return [
    ...Array.from(singles, ([stem, source]): [string, File] => [
      `${stem}.js`,
      source.module.startsWith('dashlet.') ? { method: source.module } : facade(source),
    ]),
    ...Array.from(readList(`${SOURCE}/private/index.ts`), ([name, source]): [string, File] => [
      `_${name}.js`,
      facade(source),
    ]),
  ];
}

/** A script for CommonJS, AMD and the browser. Under AMD, as bundlers present themselves, it sets the global too. */
export function lodashScript(name: 'lodash' | 'core'): Bundle {
  return {
    entry: `import built from '${SOURCE}/scripts/${name}.ts';\ninstance = built;`,
    inject: `${SOURCE}/scripts/context.ts`,
    before: '(function () {\n"use strict";\nvar _ = (function runInContext(context) {\nvar instance;\n',
    after: `return instance;
})();
var hasDefine = typeof define == "function" && typeof define.amd == "object" && define.amd;
if (!hasDefine && typeof module == "object" && module && module.exports) module.exports = _._ = _;
else globalThis._ = _;
if (hasDefine) define(function () { return _; });
})();
`,
  };
}

function fpFiles(categories: string[], singles: string[]): [string, File][] {
  const converted = (name: string): string =>
    commonJs(`require('./convert.js')('${name}', require('../${BASES.get(name) ?? name}.js'))`);
  const files = new Map<string, string>([
    ...[...singles, ...BASES.keys()].map((name) => [name, converted(name)] as const),
    ...Array.from(ALIASES, ([alias, name]) => [alias, commonJs(`require('./${name}.js')`)] as const),
    // Of a copy, since a library is converted in place.
    ...categories.map(
      (name) => [name, commonJs(`require('./convert.js')({ ...require('../${name}.js') })`)] as const,
    ),
    ['templateSettings', commonJs("require('../templateSettings.js')")],
    ['convert', commonJs(required(CONVERT))],
    ['_mapping', commonJs(required({ module: `${SOURCE}/fp/mapping.ts`, name: 'mapping' }))],
    ['placeholder', commonJs(required({ ...CONVERT, name: 'placeholder' }))],
  ]);
  return [
    ['fp.js', commonJs(`${required(CONVERT)}(require('./lodash.js').runInContext())`)],
    ...Array.from(files, ([name, text]): [string, File] => [`fp/${name}.js`, text]),
  ];
}

export function lodashLayout(): Layout {
  const categories = readCategories();
  const singles = singlesIn(categories);
  const files = new Map<string, File>([
    ...singleFiles(singles, 'cjs'),
    ...fpFiles([...categories.keys()], [...singles.keys()]),
    ['index.js', commonJs("require('./lodash.js')")],
  ]);
  for (const [category, members] of categories) {
    const lines = members.map(({ key, stem }) => `  ${key}: require('./${stem}.js'),\n`);
    files.set(`${category}.js`, commonJs(`{\n${lines.join('')}}`));
  }
  for (const name of ['lodash', 'core'] as const) {
    files
      .set(`${name}.js`, lodashScript(name))
      .set(`${name}.min.js`, { ...lodashScript(name), minify: true });
  }
  return { fields: { main: 'lodash.js' }, format: 'cjs', folder: '_dashlet', files };
}

export function lodashEsLayout(): Layout {
  const categories = readCategories();
  const singles = singlesIn(categories);
  const files = new Map<string, File>(singleFiles(singles, 'esm'));
  const passOn = (stem: string, name: string): string =>
    reexport({ module: `./${stem}.js`, name: 'default' }, name);
  const barrel = (name: string, members: [string, string][]): void => {
    const lines = members.map(([key, stem]) => passOn(stem, key));
    files.set(`${name}.js`, lines.join('') + passOn(`${name}.default`, 'default'));
  };

  for (const [category, members] of categories) {
    barrel(
      category,
      members.map(({ key, stem }) => [key, stem]),
    );
    const imports = members.map(({ key, stem }) => `import ${key} from './${stem}.js';\n`);
    const keys = members.map(({ key }) => key);
    files.set(`${category}.default.js`, `${imports.join('')}export default { ${keys.join(', ')} };\n`);
  }
  barrel('lodash', [
    ...Array.from(singles.keys(), (stem): [string, string] => [stem, stem]),
    ...Object.entries(MORE_EXPORTS),
  ]);
  files.set('lodash.default.js', reexport({ module: `${SOURCE}/whole.ts`, name: 'whole' }));
  const fields = {
    type: 'module',
    main: 'lodash.js',
    module: 'lodash.js',
    'jsnext:main': 'lodash.js',
    sideEffects: false,
  };
  return { fields, format: 'esm', folder: '_dashlet', files };
}
