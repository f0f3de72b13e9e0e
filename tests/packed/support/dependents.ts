// Real packages that depend on the whole of lodash or lodash-es, with work for each that runs through it.

export const DEPENDENTS = {
  async: '2.6.4',
  eslint: '8.57.1',
  'eslint-plugin-flowtype': '8.0.3',
  formik: '2.4.6',
  grunt: '1.6.1',
  lowdb: '1.0.0',
  react: '18.3.1',
  'react-dom': '18.3.1',
  sequelize: '6.37.7',
  'wait-on': '7.2.0',
};

/** What each does: the body of an async function, and its result. */
export const JOBS: [title: string, body: string, expected: unknown][] = [
  [
    'sequelize generates a query',
    `const { DataTypes, Op, Sequelize } = require('sequelize');
     const database = new Sequelize({ dialect: 'mysql', dialectModule: {} });
     const Book = database.define('Book', { title: DataTypes.STRING, year: DataTypes.INTEGER }, { timestamps: false });
     const options = { attributes: ['title'], where: { year: { [Op.gt]: 2000 }, title: ['a', 'b'] }, limit: 2 };
     return database.getQueryInterface().queryGenerator.selectQuery('Books', options, Book);`,
    "SELECT `title` FROM `Books` AS `Book` WHERE `Book`.`year` > 2000 AND `Book`.`title` IN ('a', 'b') LIMIT 2;",
  ],
  [
    'grunt runs a task',
    `const grunt = require('grunt');
     const seen = [];
     // There is no Gruntfile to load.
     grunt.task.init = () => {};
     grunt.log.muted = true;
     grunt.initConfig({ who: 'world', greet: { options: { mark: '!' }, loud: '<%= who.toUpperCase() %>' } });
     grunt.registerMultiTask('greet', function () { seen.push(this.data + this.options({ mark: '?' }).mark); });
     await new Promise((done) => grunt.tasks(['greet'], {}, done));
     return seen;`,
    ['WORLD!'],
  ],
  [
    'lowdb saves and rereads',
    `const open = () => require('lowdb')(new (require('lowdb/adapters/FileSync'))('db.json'));
     const db = open();
     db.defaults({ posts: [] }).write();
     db.get('posts').push({ id: 1, title: 'Tides' }).write();
     db.get('posts').find({ id: 1 }).assign({ title: 'Reefs' }).write();
     db.update('count', (count = 0) => count + 1).write();
     return open().getState();`,
    { posts: [{ id: 1, title: 'Reefs' }], count: 1 },
  ],
  [
    'wait-on, which uses lodash/fp, waits for a file',
    `let isWritten = false;
     const waiting = require('wait-on')({ resources: ['ready.txt'], interval: 20, window: 20, timeout: 60000 });
     setTimeout(() => { require('node:fs').writeFileSync('ready.txt', 'yes'); isWritten = true; }, 100);
     await waiting;
     return isWritten;`,
    true,
  ],
  [
    'async/auto, which uses private modules, runs',
    `const tasks = {
       base: (done) => done(null, 10),
       list: ['base', ({ base }, done) => require('async/times')(3, (n, next) => next(null, base + n), done)],
     };
     return new Promise((resolve) => require('async/auto')(tasks, (_, results) => resolve(results)));`,
    { base: 10, list: [10, 11, 12] },
  ],
  [
    'eslint-plugin-flowtype loads, and checks a file',
    `const linter = new (require('eslint').Linter)();
     linter.defineRule('annotation', require('eslint-plugin-flowtype').rules['require-valid-file-annotation']);
     return linter.verify('run();', { rules: { annotation: [2, 'always'] } }).map(({ message }) => message);`,
    ['Flow file annotation is missing.'],
  ],
];

/** An ES module that makes a bundler take formik's own, which imports lodash-es. */
export const FORM = `
  import { Field, Formik, setIn } from 'formik';
  import { createElement } from 'react';
  import { renderToStaticMarkup } from 'react-dom/server';
  const initialValues = setIn({ user: { tags: ['a'] } }, 'user.tags[1]', 'b');
  const form = createElement(Formik, { initialValues, onSubmit() {} }, createElement(Field, { name: 'user.tags[1]' }));
  console.log(JSON.stringify(renderToStaticMarkup(form)));`;
