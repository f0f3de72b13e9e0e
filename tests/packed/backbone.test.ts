import { beforeAll, describe, expect, test } from 'vitest';
import type { Project } from '../../scripts/registry/project.js';
import { copiesIn, installWith } from './support/managers.js';
import { evaluate } from './support/packed.js';

const ALIAS = 'npm:dashlet-underscore@^1.13.100';
const dependencies = { backbone: '1.6.1', underscore: ALIAS };

/** The swap by hand that docs/stand-ins.md describes. */
const SET_UPS = [
  ['npm-10', { dependencies, overrides: { underscore: '$underscore' } }, {}],
  ['pnpm', { dependencies }, { 'pnpm-workspace.yaml': `overrides:\n  underscore: ${ALIAS}\n` }],
] as const;

const SHELF = `
  const Book = Backbone.Model.extend({ defaults: { read: false } });
  const shelf = new (Backbone.Collection.extend({ model: Book, comparator: 'year' }))([
    { id: 1, title: 'Tides', year: 2004, topic: 'sea' },
    { id: 2, title: 'Moss', year: 1998, topic: 'land', read: true },
    { id: 3, title: 'Reefs', year: 2011, topic: 'sea' },
  ]);`;

describe.each(SET_UPS)('with %s', (manager, fields, files) => {
  let app: Project;

  /** Runs the body of a function in the app, with `Backbone` and an array `log` in scope. */
  function run(name: string, body: string) {
    const code = `const Backbone = require('backbone'); const log = [];
    console.log(JSON.stringify((() => { ${body} })()));`;
    return evaluate(app, `${name}.cjs`, code);
  }

  beforeAll(async () => {
    app = await installWith(manager, fields, files);
  });

  test("Backbone's underscore is ours, and no other is installed", async () => {
    expect(await copiesIn(app)).toEqual([{ name: 'dashlet-underscore', by: ['app', 'backbone'] }]);
    expect(
      await run('resolution', "return new Backbone.Collection().chain() instanceof require('underscore');"),
    ).toBe(true);
  });

  test('import and require share one _, with its hooks and mixins', async () => {
    const code = `import { createRequire } from 'node:module';
    import _, { chain, get, mixin, template } from 'underscore';
    mixin({ twice: (n) => n * 2, toPath: (path) => path.split('.') });
    const same = _ === createRequire(import.meta.url)('underscore');
    console.log(JSON.stringify([same, chain(2).twice().value(), get({ a: { b: 1 } }, 'a.b'), template('<%= _.twice(4) %>')()]));`;
    expect(await evaluate(app, 'module.mjs', code)).toEqual([true, 4, 1, '8']);
  });

  test('a model has defaults, validates, and reports only real changes', async () => {
    const seen = await run(
      'model',
      `const Note = Backbone.Model.extend({
       urlRoot: () => '/notes',
       defaults: () => ({ tags: [], stars: 0 }),
       validate: ({ stars }) => (stars > 5 ? 'too many' : undefined),
     });
     const note = new Note({ id: 7, text: '<b>"Hi"</b>', tags: ['a'] });
     note.on('all', (name) => log.push(name));
     note.set({ tags: ['a'] });
     note.set({ tags: ['a', 'b'], stars: 2 });
     const changed = note.changedAttributes();
     note.set({ stars: 9 }, { validate: true });
     return { log, changed, error: note.validationError, url: note.url(), html: note.escape('text'),
       keys: note.keys(), picked: note.pick('id', 'stars'), omitted: note.omit('text', 'tags'),
       matches: note.matches({ stars: 2 }), copy: note.clone().get('tags'), empty: note.isEmpty() };`,
    );
    expect(seen).toEqual({
      log: ['change:tags', 'change:stars', 'change', 'invalid'],
      changed: { tags: ['a', 'b'], stars: 2 },
      error: 'too many',
      url: '/notes/7',
      html: '&lt;b&gt;&quot;Hi&quot;&lt;/b&gt;',
      keys: ['tags', 'stars', 'id', 'text'],
      picked: { id: 7, stars: 2 },
      omitted: { id: 7, stars: 2 },
      matches: true,
      copy: ['a', 'b'],
      empty: false,
    });
  });

  test('a collection sorts, merges and removes', async () => {
    const seen = await run(
      'collection',
      `${SHELF}
     shelf.on('add remove change', (book) => log.push(book.id));
     shelf.set([{ id: 1, year: 2020 }, { id: 3 }, { id: 4, title: 'Dunes', year: 1990 }]);
     return { log, titles: shelf.pluck('title') };`,
    );
    expect(seen).toEqual({ log: [1, 2, 4], titles: ['Dunes', 'Reefs', 'Tides'] });
  });

  test("a collection's Underscore methods take shorthands and a context", async () => {
    const seen = await run(
      'methods',
      `${SHELF}
     const ids = (books) => books.map((book) => book.id);
     return {
       map: shelf.map(function (book) { return this.now - book.get('year'); }, { now: 2020 }),
       reduce: shelf.reduce((total, book) => total + book.id, 10),
       where: ids(shelf.where({ topic: 'sea' })),
       findWhere: shelf.findWhere({ read: true }).id,
       reject: ids(shelf.reject('read')),
       tests: [shelf.every('title'), shelf.some({ topic: 'air' }), shelf.includes(shelf.get(3)), shelf.isEmpty()],
       ends: [shelf.first().id, ids(shelf.last(2)), ids(shelf.rest()), ids(shelf.initial())],
       extremes: [shelf.min('year').id, shelf.max('year').id],
       positions: [shelf.indexOf(shelf.get(1)), shelf.findLastIndex({ topic: 'sea' })],
       sortBy: ids(shelf.sortBy('title')),
       groupBy: ids(shelf.groupBy('topic').sea),
       countBy: shelf.countBy('topic'),
       indexBy: shelf.indexBy('title').Moss.id,
       partition: shelf.partition('read').map(ids),
       without: ids(shelf.without(shelf.get(1))),
       difference: ids(shelf.difference([shelf.get(2)])),
       invoke: shelf.invoke('get', 'year'),
       random: [ids(shelf.shuffle()).sort(), shelf.sample(2).length],
       chain: shelf.chain().invoke('get', 'topic').uniq().sort().value(),
     };`,
    );
    expect(seen).toEqual({
      map: [22, 16, 9],
      reduce: 16,
      where: [1, 3],
      findWhere: 2,
      reject: [1, 3],
      tests: [true, false, true, false],
      ends: [2, [1, 3], [1, 3], [2, 1]],
      extremes: [2, 3],
      positions: [1, 2],
      sortBy: [2, 3, 1],
      groupBy: [1, 3],
      countBy: { land: 1, sea: 2 },
      indexBy: 2,
      partition: [[2], [1, 3]],
      without: [2, 3],
      difference: [1, 3],
      invoke: [1998, 2004, 2011],
      random: [[1, 2, 3], 2],
      chain: ['land', 'sea'],
    });
  });

  test('events fire once, by map, and until the listener stops', async () => {
    const seen = await run(
      'events',
      `const _ = require('underscore');
     const [bell, ear] = [_.extend({}, Backbone.Events), _.clone(Backbone.Events)];
     bell.once('ring', (n) => log.push('once ' + n));
     bell.on({ 'ring knock'(n) { log.push(this.name + n); } }, { name: 'map ' });
     ear.listenTo(bell, 'ring', (n) => log.push('heard ' + n));
     ear.listenToOnce(bell, 'knock', (n) => log.push('knocked ' + n));
     bell.trigger('ring', 1).trigger('knock', 2).trigger('knock', 3).trigger('ring', 4);
     ear.stopListening();
     bell.trigger('ring', 5).off().trigger('ring', 6);
     return log;`,
    );
    expect(seen).toEqual([
      'once 1',
      'map 1',
      'heard 1',
      'map 2',
      'knocked 2',
      'map 3',
      'map 4',
      'heard 4',
      'map 5',
    ]);
  });
});
