import fc from 'fast-check';
import {
  anything,
  arrayOf,
  fresh,
  item,
  mostly,
  position,
  primitive,
  smallInteger,
} from '../../support/values.js';
import { asCallback, call, callback, spy, type Cases } from '../case.js';
import { collection, context, iteratee, list, pattern, replacing, using } from './generators.js';

const joined = (...parts: string[]) => arrayOf(fc.constantFrom(...parts), 6).map((chosen) => chosen.join(''));
const markup = mostly(
  joined('&', '<', '>', '"', "'", '`', 'a', '&amp;', 'lt;', '&gt;', '&quot;', '&#x27;', '&#39;', '&#x60;'),
);

const templateText = joined(
  'a',
  "'",
  '\\',
  '\n',
  '\r',
  '\u2028',
  '${a}',
  '<%',
  '%>',
  '<%= a %>',
  '<%- a %>',
  '<%=b%>',
  '<%- d.a %>',
  '<%= this.a %>',
  '<%= typeof obj %>',
  '{{a}}',
  '{{}}',
  '<% if (b) %>',
  '<% if (a) { %>y<% } %>',
  '<% print(a, 1) %>',
  '<% _.times(2, function (n) { %><%= n %><% }) %>',
  '<% // note %>',
);
const settings = fresh(
  () => undefined,
  () => null,
  () => ({ variable: 'd' }),
  () => ({ variable: ' d ' }),
  () => ({ variable: 'd = 1' }),
  () => ({ interpolate: /\{\{(.*?)\}\}/g }),
  () => ({ escape: /\{\{(.+?)\}\}/, evaluate: null }),
  () => Object.create({ variable: 'd' }),
);
const scope = fc.option(
  fc.record({ a: fc.oneof(markup, primitive), b: primitive, d: fc.record({ a: primitive }) }),
);

function render(_: any, text: string, given: unknown[], values: unknown) {
  try {
    const compiled = _.template(text, ...given);
    return [compiled.source, compiled.call({ a: 'self' }, values)];
  } catch (error: any) {
    return [error.name, error.source];
  }
}

const SHORTHAND_USERS =
  'countBy every filter find findIndex findKey findLastIndex groupBy indexBy map mapObject max min partition reject some sortBy uniq'.split(
    ' ',
  );

const step = fc.oneof(
  fc.tuple(fc.constantFrom('map', 'filter', 'sortBy', 'groupBy', 'find', 'uniq', 'each', 'tap'), callback),
  fc.tuple(
    fc.constantFrom('first', 'rest', 'push', 'unshift', 'concat', 'slice', 'splice', 'join', 'without'),
    smallInteger,
  ),
  fc.tuple(
    fc.constantFrom('pop', 'shift', 'reverse', 'sort', 'flatten', 'compact', 'keys', 'size', 'identity'),
  ),
);

export default {
  identity: call(anything, anything),
  noop: call(anything),
  constant: { args: fc.tuple(anything), run: (constant, [value]) => constant(value)(1) },
  now: call(),
  times: call(position, mostly(callback), context),
  random: {
    args: fc.tuple(
      fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
      call(position, position).args,
    ),
    run: (random, [chance, bounds]) =>
      replacing(
        Math,
        'random',
        () => chance,
        () => random(...bounds),
      ),
  },
  uniqueId: {
    args: call(fc.constantFrom<unknown>('', 'id_', 'a b', 0, null, undefined, false, true)).args,
    run(uniqueId, values) {
      const [one, next] = [uniqueId(...values), uniqueId(...values)].map((id) => /^(\D*)(\d+)$/.exec(id)!);
      return [one[1], Number(next[2]) - Number(one[2])];
    },
  },
  escape: [call(markup), asCallback(markup)],
  unescape: call(markup),
  iteratee: [
    {
      args: fc.tuple(iteratee, context, arrayOf(item, 5)),
      run: (make, [value, self, values]) => make(value, self)(...values),
    },
    using(
      [fc.constantFrom(...SHORTHAND_USERS), collection, fresh(() => /1|a/), pattern],
      (_, name, subject, shorthand, other) => {
        const original = _.iteratee;
        const custom = (value: unknown, self: unknown) =>
          value instanceof RegExp ? spy((found) => value.test(typeof found)) : original(value, self);
        return replacing(_, 'iteratee', custom, () => [_[name](subject, shorthand), _[name](subject, other)]);
      },
    ),
  ],
  template: [
    using([templateText, arrayOf(settings, 2), scope], render),
    using([templateText, settings, arrayOf(settings, 1), scope], (_, text, shared, given, values) =>
      replacing(_, 'templateSettings', shared, () => render(_, text, given, values)),
    ),
    call(fc.constantFrom(undefined, null, 5)),
  ],
  mixin: using([anything, arrayOf(anything, 2)], (_, value, args) => {
    function added(this: unknown, ...received: unknown[]) {
      return [this === _, received];
    }
    const returned = _.mixin(Object.create({ added, notAdded: 1 }));
    try {
      return [
        returned === _,
        'notAdded' in _,
        _.added(value),
        _(value).added(...args),
        _.chain(value)
          .added(...args)
          .value(),
      ];
    } finally {
      delete _.added;
      delete _.prototype.added;
    }
  }),
  chain: [
    using([list, arrayOf(step, 4)], (_, start, steps) =>
      steps.reduce((chain: any, [name, ...args]: any[]) => chain[name](...args), _.chain(start)).value(),
    ),
    using([list, step], (_, start, [name, ...args]) => _(start)[name](...args)),
    using([anything], (_, value) => {
      const wrapper = new _(value);
      const seen = [
        { ...wrapper },
        _(wrapper) === wrapper,
        { ...wrapper.chain() },
        wrapper.valueOf(),
        wrapper.toJSON(),
        wrapper.toString(),
      ];
      return [seen, _.chain([wrapper]).first().value(), _.chain(wrapper) === wrapper, { ...wrapper }];
    }),
  ],
} satisfies Cases;
