import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { listPackages, ROOT } from '../../scripts/workspace/packages.js';
import { ALL_HOLD, examplesProgram } from '../runtimes/program.js';
import { announceSkip } from '../runtimes/skipping.js';
import { fullProbe, libraryProbe, printing } from '../toolchains/probe.js';
import { bundle, HERMES, toolPath } from '../toolchains/tools.js';
import { everything, registry } from './support/packed.js';

const MAIN = `const host = require('./host.js');
  ${examplesProgram('require')}
  const copy = cloneDeep({ bytes: Buffer.from('hi') });
  const greeting = template('Hi <%- it.name %>', { variable: 'it' })({ name: '<Ada>' });
  for (const path of ['__proto__', 'constructor', 'constructor.prototype', 'toString']) set({}, path + '.marked', 1);
  merge({}, JSON.parse('{ "__proto__": { "marked": 1 }, "constructor": { "prototype": { "marked": 1 } } }'));
  const polluted = [{}, Object, {}.toString].filter((value) => 'marked' in value).map(String);
  runExamples(host.assertValue, host.assertThrows).then((examples) => {
    ${printing(`{ probe: ${fullProbe.code}, buffer: copy.bytes.toString(), greeting, polluted, examples }`)}
  });`;

// Metro reads a whole project, so it gets one that no other suite writes to.
const app = createProject(registry);

beforeAll(() => {
  for (const name of ['dashlet', ...listPackages().map((pkg) => pkg.name)]) {
    const [from, to] = [everything, app].map(({ directory }) => join(directory, 'node_modules', name));
    cpSync(from, to, { recursive: true, filter: (file) => !/\.d\.c?ts$/.test(file) });
  }
  const options = { enableBabelRuntime: false, unstable_transformProfile: 'hermes-stable' };
  app.write({
    'babel.config.js': `module.exports = ${JSON.stringify({ presets: [[toolPath('@react-native/babel-preset'), options]] })};`,
    'host.js': readFileSync(join(ROOT, 'tests/toolchains/hermesHost.cjs'), 'utf8'),
    'main.js': MAIN,
    'library.js': printing(libraryProbe.code),
  });
});

if (!HERMES) announceSkip('The checks on Hermes', 'its package has no binary for this platform.');

describe.skipIf(!HERMES)('on Hermes, bundled by Metro with package exports on', () => {
  let report;

  beforeAll(async () => {
    report = JSON.parse(await app.run(HERMES, '-w', await bundle(app, 'metro with exports', 'main.js')));
  });

  test('require gives each method, and the library with its subpaths', () => {
    expect(report.probe).toEqual(fullProbe.expected);
  });

  test('the copy of a Buffer is a Buffer', () => {
    expect(report.buffer).toBe('hi');
  });

  test('every example holds, but for those that need `with` or Intl, which this Hermes lacks', () => {
    const refused = expect.stringMatching(/^SyntaxError/);
    const lacking = {
      template: refused,
      templateSettings: refused,
      compareBy: expect.stringContaining('Intl'),
    };
    expect(report.examples).toEqual({
      held: ALL_HOLD.held.filter((name) => !Object.hasOwn(lacking, name)),
      failed: { ...ALL_HOLD.failed, ...lacking },
    });
  });

  test('no path leads to a built-in', () => {
    expect(report.polluted).toEqual([]);
  });

  test('a template with a variable runs', () => {
    expect(report.greeting).toBe('Hi &lt;Ada&gt;');
  });
});

test('Metro finds the subpaths with package exports off', async () => {
  const output = await app.run(process.execPath, await bundle(app, 'metro', 'library.js'));
  expect(JSON.parse(output)).toEqual(libraryProbe.expected);
});
