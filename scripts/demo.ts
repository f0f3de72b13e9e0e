// Publishes every package to a local registry, then installs three in a new project and uses them.
import { createProject } from './registry/project.js';
import { printProgress, publishWorkspace } from './registry/publish.js';
import { startRegistry } from './registry/start.js';
import { main } from './run.js';

const INSTALL = ['install', 'dashlet.sum', 'dashlet.tonumber', 'dashlet.unset'];

const SETUP = `const sum = require('dashlet.sum');
const toNumber = require('dashlet.tonumber');
const unset = require('dashlet.unset');
const user = { name: 'Ada', login: { id: 7, token: 'secret' } };`;

const EXPRESSIONS = [
  'sum([4, 6])',
  "sum([{ price: 12 }, { price: 30 }], 'price')",
  'sum(new Set([1n, 2n]))',
  "toNumber(' 3.2 ')",
  "toNumber('0b101')",
  "unset(user, 'login.token')",
  'user',
];

const PROGRAM = [
  SETUP,
  ...EXPRESSIONS.map((code) => `console.log(${JSON.stringify(`${code}; // =>`)}, ${code});`),
].join('\n');

await main(async () => {
  console.log('\n[1/4] Starting a local registry');
  const registry = await startRegistry();
  try {
    console.log(`  ${registry.url}\n\n[2/4] Packing and publishing every package`);
    await publishWorkspace(registry, printProgress);

    console.log(`\n[3/4] In a new project: npm ${INSTALL.join(' ')}`);
    const project = createProject(registry);
    console.log(await project.run('npm', ...INSTALL));
    console.log((await project.run('npm', 'ls', '--all')).trim());

    console.log(`\n[4/4] Running it\n\n${SETUP}\n`);
    project.write({ 'index.js': PROGRAM });
    console.log(await project.run(process.execPath, 'index.js'));
  } finally {
    await registry.stop();
  }
  console.log('The registry and the project are gone. "npm run registry" keeps one up for your own project.');
});
