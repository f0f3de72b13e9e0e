// Every example in Underscore's documentation, with spies where it calls on a browser.
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import _ from './index.js';

const stooges = [
  { name: 'moe', age: 40 },
  { name: 'larry', age: 50 },
  { name: 'curly', age: 60 },
];
const [moe, larry, curly] = stooges;
const account = { name: 'moe', age: 50, userid: 'moe1' };
const six = [1, 2, 3, 4, 5, 6];
const countdown = [5, 4, 3, 2, 1];
const deep = [1, [2], [3, [[4]]]];
const words = { one: 1, two: 2, three: 3 };
const columns = [
  ['moe', 'larry', 'curly'],
  [30, 40, 50],
  [true, false, false],
];
const rows = [
  ['moe', 30, true],
  ['larry', 40, false],
  ['curly', 50, false],
];
const plays = [
  { title: 'Cymbeline', author: 'Shakespeare', year: 1611 },
  { title: 'Catiline', author: 'Jonson', year: 1611 },
  { title: 'The Tempest', author: 'Shakespeare', year: 1611 },
];
const prizes = [
  { year: 1919, newsroom: 'Milwaukee Journal' },
  { year: 1918, newsroom: 'The New York Times' },
];
const users = ['Bob', 'Ted', 'Frank', 'Ted'].map((name, index) => ({ id: index + 1, name }));
const snack = { cheese: 'crumpets', stuff: () => 'nonsense' };
const isEven = (n) => n % 2 === 0;
const isPrime = (n) => n > 1 && _.range(2, n).every((divisor) => n % divisor !== 0);
const subtract = (a, b) => b - a;

function argumentsOf(..._items) {
  return arguments;
}

function Stooge(name) {
  this.name = name;
}
Stooge.prototype.silly = true;

/** Makes a test of each call and its expected value, named by the code of the call. */
function check(examples: [() => unknown, unknown][]) {
  test.each(
    examples.map(([run, expected]) => [String(run).replace(/.*?default\b\)?/, '_'), run, expected] as const),
  )('%s', (_name, run, expected) => {
    expect(run()).toStrictEqual(expected);
  });
}

const { iteratee, templateSettings, toPath } = _;
afterEach(() => {
  vi.useRealTimers();
  _.mixin({ iteratee, toPath }).templateSettings = templateSettings;
});

describe('collections', () => {
  check([
    [() => _.map([1, 2, 3], (n) => n * 3), [3, 6, 9]],
    [() => _.map(words, (n) => n * 3), [3, 6, 9]],
    [
      () =>
        _.map(
          [
            [1, 2],
            [3, 4],
          ],
          _.first,
        ),
      [1, 3],
    ],
    [() => _.reduce([1, 2, 3], (total, n) => total + n, 0), 6],
    [
      () =>
        _.reduceRight(
          [
            [0, 1],
            [2, 3],
            [4, 5],
          ],
          (a, b) => a.concat(b),
          [],
        ),
      [4, 5, 2, 3, 0, 1],
    ],
    [() => _.find(six, isEven), 2],
    [() => _.filter(six, isEven), [2, 4, 6]],
    [() => _.findWhere(prizes, { newsroom: 'The New York Times' }), prizes[1]],
    [() => _.where(plays, { author: 'Shakespeare', year: 1611 }), [plays[0], plays[2]]],
    [() => _.reject(six, isEven), [1, 3, 5]],
    [() => _.every([2, 4, 5], isEven), false],
    [() => _.some([null, 0, 'yes', false]), true],
    [() => _.contains([1, 2, 3], 3), true],
    [
      () =>
        _.invoke(
          [
            [5, 1, 7],
            [3, 2, 1],
          ],
          'sort',
        ),
      [
        [1, 5, 7],
        [1, 2, 3],
      ],
    ],
    [() => _.pluck(stooges, 'name'), ['moe', 'larry', 'curly']],
    [() => _.max(stooges, (stooge) => stooge.age), curly],
    [() => _.min([10, 5, 100, 2, 1000]), 2],
    [() => _.sortBy(six, (n) => Math.sin(n)), [5, 4, 6, 3, 1, 2]],
    [() => _.sortBy(stooges, 'name'), [curly, larry, moe]],
    [() => _.groupBy([1.3, 2.1, 2.4], (n) => Math.floor(n)), { 1: [1.3], 2: [2.1, 2.4] }],
    [() => _.groupBy(['one', 'two', 'three'], 'length'), { 3: ['one', 'two'], 5: ['three'] }],
    [() => _.indexBy(stooges, 'age'), { 40: moe, 50: larry, 60: curly }],
    [() => _.countBy([1, 2, 3, 4, 5], (n) => (isEven(n) ? 'even' : 'odd')), { odd: 3, even: 2 }],
    [() => _.shuffle(six).sort(), six],
    [() => six.includes(_.sample(six)), true],
    [() => _.intersection(six, _.sample(six, 3)).length, 3],
    [() => _.toArray(argumentsOf(1, 2, 3, 4)).slice(1), [2, 3, 4]],
    [() => _.size([1, 2, 3, 4, 5]), 5],
    [() => _.size(words), 3],
    [
      () => _.partition([0, 1, 2, 3, 4, 5], (n) => !isEven(n)),
      [
        [1, 3, 5],
        [0, 2, 4],
      ],
    ],
    [() => _.compact([0, 1, false, 2, '', 3]), [1, 2, 3]],
  ]);

  test.each([[[1, 2, 3]], [words]])('each visits every number of %j', (collection) => {
    const alert = vi.fn();
    _.each(collection, alert);
    expect(alert.mock.calls.map(([n]) => n)).toEqual([1, 2, 3]);
  });
});

describe('arrays', () => {
  check([
    [() => _.first(countdown), 5],
    [() => _.initial(countdown), [5, 4, 3, 2]],
    [() => _.last(countdown), 1],
    [() => _.rest(countdown), [4, 3, 2, 1]],
    [() => _.flatten(deep), [1, 2, 3, 4]],
    [() => _.flatten(deep, true), [1, 2, 3, [[4]]]],
    [() => _.flatten(deep, 2), [1, 2, 3, [4]]],
    [() => _.without([1, 2, 1, 0, 3, 1, 4], 0, 1), [2, 3, 4]],
    [() => _.union([1, 2, 3], [101, 2, 1, 10], [2, 1]), [1, 2, 3, 101, 10]],
    [() => _.intersection([1, 2, 3], [101, 2, 1, 10], [2, 1]), [1, 2]],
    [() => _.difference([1, 2, 3, 4, 5], [5, 2, 10]), [1, 3, 4]],
    [() => _.uniq([1, 2, 1, 4, 1, 3]), [1, 2, 4, 3]],
    [() => _.zip(...columns), rows],
    [() => _.unzip(rows), columns],
    [() => _.object(columns[0], columns[1]), { moe: 30, larry: 40, curly: 50 }],
    [
      () =>
        _.object([
          ['moe', 30],
          ['larry', 40],
          ['curly', 50],
        ]),
      { moe: 30, larry: 40, curly: 50 },
    ],
    [() => _.pluck(_.chunk(_.shuffle([...'abcdefg']), 2), 'length'), [2, 2, 2, 1]],
    [() => _.indexOf([1, 2, 3], 2), 1],
    [() => _.lastIndexOf([1, 2, 3, 1, 2, 3], 2), 4],
    [() => _.sortedIndex([10, 20, 30, 40, 50], 35), 3],
    [() => _.sortedIndex([moe, curly], larry, 'age'), 1],
    [() => _.findIndex([4, 6, 8, 12], isPrime), -1],
    [() => _.findIndex([4, 6, 7, 12], isPrime), 2],
    [() => _.findLastIndex(users, { name: 'Ted' }), 3],
    [() => _.range(10), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]],
    [() => _.range(1, 11), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
    [() => _.range(0, 30, 5), [0, 5, 10, 15, 20, 25]],
    [() => _.range(0, -10, -1), [0, -1, -2, -3, -4, -5, -6, -7, -8, -9]],
    [() => _.range(0), []],
  ]);
});

describe('functions', () => {
  function greet(greeting) {
    return `${greeting}: ${this.name}`;
  }
  const fibonacci = _.memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  const racers = ['Dopey', 'Grumpy', 'Happy', 'Sneezy', 'Bashful', 'Sleepy', 'Doc'];

  check([
    [() => _.bind(greet, { name: 'moe' }, 'hi')(), 'hi: moe'],
    [() => _.partial(subtract, 5)(20), 15],
    [() => _.partial(subtract, _, 20)(5), 15],
    [() => fibonacci(70), 190392490709135],
    [
      () =>
        _.wrap(
          (name) => `hello: ${name}`,
          (hello) => `before, ${hello('moe')}, after`,
        )(),
      'before, hello: moe, after',
    ],
    [() => _.find([-2, -1, 0, 1, 2], _.negate(Boolean)), 0],
    [
      () =>
        _.compose(
          (name) => `hi: ${name}`,
          (text) => `${text.toUpperCase()}!`,
        )('moe'),
      'hi: MOE!',
    ],
    [
      () => _.restArguments((_gold, _silver, _bronze, others) => others)(...racers),
      ['Sneezy', 'Bashful', 'Sleepy', 'Doc'],
    ],
  ]);

  test('bindAll makes methods safe to pass on', () => {
    const view = {
      label: 'underscore',
      name: 'button',
      onClick() {
        return `clicked: ${this.label}`;
      },
      onHover: greet,
    };
    const { onClick, onHover } = _.bindAll(view, 'onClick', 'onHover');
    expect([onClick(), onHover('hovering')]).toEqual(['clicked: underscore', 'hovering: button']);
  });

  test('delay and defer run later', () => {
    vi.useFakeTimers();
    const log = vi.fn();
    _.delay(log, 1000, 'logged later');
    _.defer(log, 'deferred');
    expect(log.mock.calls).toEqual([]);
    vi.advanceTimersByTime(999);
    expect(log.mock.calls).toEqual([['deferred']]);
    vi.advanceTimersByTime(1);
    expect(log.mock.calls).toEqual([['deferred'], ['logged later']]);
  });

  test.each([
    ['throttle', 100, [0, 2, 4]],
    ['debounce', 300, [4]],
  ])('%s thins out five calls that come 40 ms apart', (name, wait, expected) => {
    vi.useFakeTimers();
    const runs: number[] = [];
    const paced = _[name]((index) => runs.push(index), wait);
    _.times(5, (index) => [paced(index), vi.advanceTimersByTime(40)]);
    vi.runAllTimers();
    expect(runs).toEqual(expected);
  });

  test('once, after and before count calls', () => {
    const wrappers = [_.once(_.identity), _.after(3, _.identity), _.before(3, _.identity)];
    expect(wrappers.map((wrapper) => [1, 2, 3].map((n) => wrapper(n)))).toEqual([
      [1, 1, 1],
      [undefined, undefined, 3],
      [1, 2, 2],
    ]);
  });
});

describe('objects', () => {
  const fears = { moe: { fears: { worst: 'Spiders' } }, curly: { fears: { worst: 'Moe' } } };
  const lucky = () => ({ name: 'moe', luckyNumbers: [13, 27, 34] });
  const ready = { selected: true, visible: true };

  check([
    [() => _.keys(words), ['one', 'two', 'three']],
    [() => _.allKeys(new Stooge('Moe')), ['name', 'silly']],
    [() => _.values(words), [1, 2, 3]],
    [() => _.mapObject({ start: 5, end: 12 }, (n) => n + 5), { start: 10, end: 17 }],
    [
      () => _.pairs(words),
      [
        ['one', 1],
        ['two', 2],
        ['three', 3],
      ],
    ],
    [
      () => _.invert({ Moe: 'Moses', Larry: 'Louis', Curly: 'Jerome' }),
      { Moses: 'Moe', Louis: 'Larry', Jerome: 'Curly' },
    ],
    [() => _.create(Stooge.prototype, { name: 'Moe' }), new Stooge('Moe')],
    [
      () => _.functions(_),
      expect.arrayContaining(['all', 'any', 'bind', 'bindAll', 'clone', 'compact', 'compose']),
    ],
    [() => _.extend({ name: 'moe' }, { age: 50 }), { name: 'moe', age: 50 }],
    [() => _.pick(account, 'name', 'age'), { name: 'moe', age: 50 }],
    [() => _.pick(account, (value) => _.isNumber(value)), { age: 50 }],
    [() => _.omit(account, 'userid'), { name: 'moe', age: 50 }],
    [() => _.omit(account, (value) => _.isNumber(value)), { name: 'moe', userid: 'moe1' }],
    [
      () => _.defaults({ flavor: 'chocolate' }, { flavor: 'vanilla', sprinkles: 'lots' }),
      { flavor: 'chocolate', sprinkles: 'lots' },
    ],
    [() => _.clone({ name: 'moe' }), { name: 'moe' }],
    [() => _.toPath('key'), ['key']],
    [() => _.toPath(six) === six, true],
    [() => _.toPath(['a', 0, 'b']), ['a', 0, 'b']],
    [() => _.get({ a: 10 }, 'a'), 10],
    [() => _.get({ a: [{ b: 2 }] }, ['a', 0, 'b']), 2],
    [() => _.get({ a: 10 }, 'b', 100), 100],
    [() => _.has({ a: 1, b: 2, c: 3 }, 'b'), true],
    [() => _.property('name')(moe), 'moe'],
    [() => _.property(['curly', 'fears', 'worst'])(fears), 'Moe'],
    [() => _.propertyOf(moe)('name'), 'moe'],
    [() => _.filter([{ selected: true }, ready], _.matcher(ready)), [ready]],
    [() => _.isEqual(lucky(), lucky()), true],
    [() => _.isMatch({ name: 'moe', age: 32 }, { age: 32 }), true],
    [() => [[1, 2, 3], {}].map(_.isEmpty), [false, true]],
    [() => _.isElement({ nodeType: 1, tagName: 'BODY' }), true],
    [() => [argumentsOf(), [1, 2, 3]].map(_.isArray), [false, true]],
    [() => [{}, 1].map(_.isObject), [true, false]],
    [() => [argumentsOf(1, 2, 3), [1, 2, 3]].map(_.isArguments), [true, false]],
    [() => _.isFunction(setTimeout), true],
    [() => _.isString('moe'), true],
    [() => _.isNumber(8.4 * 5), true],
    [() => [-101, -Infinity].map(_.isFinite), [true, false]],
    [() => _.isBoolean(null), false],
    [() => _.isDate(new Date()), true],
    [() => _.isRegExp(/moe/), true],
    [() => _.isError(new TypeError('Example')), true],
    [() => _.isSymbol(Symbol()), true],
    [() => _.isMap(new Map()), true],
    [() => _.isWeakMap(new WeakMap()), true],
    [() => _.isSet(new Set()), true],
    [() => _.isWeakSet(new WeakSet()), true],
    [() => _.isArrayBuffer(new ArrayBuffer(8)), true],
    [() => _.isDataView(new DataView(new ArrayBuffer(8))), true],
    [() => _.isTypedArray(new Int8Array(8)), true],
    [() => [NaN, undefined].map(_.isNaN), [true, false]],
    [() => [null, undefined].map(_.isNull), [true, false]],
    [() => _.isUndefined(globalThis.missingVariable), true],
  ]);

  test('a mixin can teach toPath dotted paths', () => {
    _.mixin({ toPath: (path) => (_.isString(path) ? path.split('.') : toPath(path)) });
    expect(_.get({ a: [{ b: 5 }] }, 'a.0.b')).toBe(5);
  });
});

describe('utility', () => {
  check([
    [() => 'noConflict' in _, false],
    [() => _.identity(moe) === moe, true],
    [() => _.constant(moe)() === moe, true],
    [() => _.noop(1), undefined],
    [() => _.times(3, (n) => `wish ${n}`), ['wish 0', 'wish 1', 'wish 2']],
    [() => _.range(101).includes(_.random(0, 100)), true],
    [() => _.iteratee() === _.identity, true],
    [() => _.iteratee(isEven) === isEven, true],
    [() => [{ firstName: 'Chelsea' }, {}].map(_.iteratee({ firstName: 'Chelsea' })), [true, false]],
    [() => _.iteratee('firstName')({ firstName: 'Chelsea' }), 'Chelsea'],
    [() => _.uniqueId('contact_'), expect.stringMatching(/^contact_\d+$/)],
    [() => _.escape('Curly, Larry & Moe'), 'Curly, Larry &amp; Moe'],
    [() => _.unescape('Curly, Larry &amp; Moe'), 'Curly, Larry & Moe'],
    [() => _.result(snack, 'cheese'), 'crumpets'],
    [() => _.result(snack, 'stuff'), 'nonsense'],
    [() => _.result(snack, 'meat', 'ham'), 'ham'],
    [() => _.template('hello: <%= name %>')({ name: 'moe' }), 'hello: moe'],
    [() => _.template('<b><%- value %></b>')({ value: '<script>' }), '<b>&lt;script&gt;</b>'],
    [() => _.template("<% print('Hello ' + epithet); %>")({ epithet: 'stooge' }), 'Hello stooge'],
    [
      () => _.template("Using 'with': <%= data.answer %>", { variable: 'data' })({ answer: 'no' }),
      "Using 'with': no",
    ],
    [() => runInNewContext(`(${_.template('<%- a %>!').source})({ a: '<' })`, { _ }), '&lt;!'],
  ]);

  test('now is the time', () => {
    vi.useFakeTimers({ now: 1392066795351 });
    expect(_.now()).toBe(1392066795351);
  });

  test('mixin adds to wrappers', () => {
    _.mixin({ capitalize: (text) => text[0].toUpperCase() + text.slice(1).toLowerCase() });
    const name = _('fabio').capitalize();
    delete _.capitalize;
    delete _.prototype.capitalize;
    expect(name).toBe('Fabio');
  });

  test('iteratee can be replaced', () => {
    _.iteratee = (value, context) =>
      _.isRegExp(value) ? (text) => value.test(text) : iteratee(value, context);
    expect([_.filter(['moe', 'larry'], /rr/), _.map(['moe'], 'length')]).toEqual([['larry'], [3]]);
  });

  test('templateSettings can be replaced', () => {
    _.templateSettings = { interpolate: /\{\{(.+?)\}\}/g };
    expect(_.template('Hello {{ name }}!')({ name: 'Mustache' })).toBe('Hello Mustache!');
  });
});

describe('chaining', () => {
  const ages = [
    { name: 'curly', age: 25 },
    { name: 'moe', age: 21 },
    { name: 'larry', age: 23 },
  ];

  check([
    [() => _.map([1, 2, 3], (n) => n * 2), [2, 4, 6]],
    [() => _([1, 2, 3]).map((n) => n * 2), [2, 4, 6]],
    [
      () =>
        _.chain(ages)
          .sortBy(({ age }) => age)
          .map(({ name, age }) => `${name} is ${age}`)
          .first()
          .value(),
      'moe is 21',
    ],
    [() => _.chain([1, 2, 3]).reverse().value(), [3, 2, 1]],
  ]);

  test('tap sees the value on its way', () => {
    const alert = vi.fn();
    const squares = _.chain([1, 2, 3, 200])
      .filter(isEven)
      .tap(alert)
      .map((n) => n * n);
    expect([alert.mock.calls, squares.value()]).toEqual([[[[2, 200]]], [4, 40000]]);
  });

  test('a chain counts words', () => {
    const lyrics = ['a lumberjack', 'all night all day', 'a lumberjack', 'all night all day'].map((line) => ({
      line,
    }));
    const counts = _.chain(lyrics)
      .map(({ line }) => line.split(' '))
      .flatten()
      .reduce((seen, word) => ({ ...seen, [word]: (seen[word] ?? 0) + 1 }), {});
    expect(counts.value()).toMatchObject({ lumberjack: 2, all: 4, night: 2 });
  });
});
