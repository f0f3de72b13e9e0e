import { runInNewContext } from 'node:vm';
import _ from 'dashlet';
import { expect, test } from 'vitest';
import { compileBundle } from '../../scripts/standIns/compile.js';

test('a chain is compared by its result, on either side and at any depth', () => {
  expect([_.isEqual(_({ a: 1 }), { a: 1 }), _.isEqual({ a: 1 }, _.chain({ a: 1 }))]).toEqual([true, true]);
  expect(_.isEqual({ list: _([1]).map((n) => n * 2) }, { list: [2] })).toBe(true);
  expect([_.isEqual(_({ a: 1 }), { a: 2 }), _([1]).isEqual(_([1]))]).toEqual([false, true]);
});

test.each(['dashlet', 'dashlet/underscore'])(
  '%s loads, chains and takes mixins under a frozen Object.prototype',
  async (name) => {
    const code = await compileBundle({
      entry: `import _ from '${name}';
      _.mixin({ toLocaleString: () => 'mixed in' });
      globalThis.seen = [_([1, 2]).toString(), _(3).valueOf(), _.chain(1).toLocaleString().value()];`,
      before: '"use strict";\nObject.freeze(Object.prototype);\n',
    });
    expect(runInNewContext(`${code};\nseen`)).toEqual(['1,2', 3, 'mixed in']);
  },
);
