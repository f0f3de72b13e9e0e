// Writing and the guard depend on how an engine words its errors and prints its functions, so each engine is tried.
import { expect, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { installRuntime, RUNTIMES } from '../../scripts/runtimes.js';
import { announceSkip } from '../runtimes/skipping.js';
import { everything } from './support/packed.js';

const PROGRAM = `
const set = require('dashlet.set');
const isWritten = (held) => 'mark' in set({ held }, 'held.mark', 1).held;
const iterator = Object.getPrototypeOf([].keys());
const users = {
  silentProxy: new Proxy({}, { set(owner, key, value) { owner[key] = value; } }),
  proxiedFunction: new Proxy(() => {}, {}),
  boundFunction: Math.max.bind(null),
  labelled: Object.defineProperty({}, Symbol.toStringTag, { value: 'Config', configurable: true }),
};
const builtIns = {
  Math, console, globalThis, Object, iterator,
  iteratorRoot: Object.getPrototypeOf(iterator),
  functionPrototype: Function.prototype,
  method: [].push,
  getter: Object.getOwnPropertyDescriptor(Map.prototype, 'size').get,
};
const written = Object.entries({ ...users, ...builtIns }).filter(([, held]) => isWritten(held));
console.log(written.map(([name]) => name).join());
`;

test.for(RUNTIMES)(
  "on $program $version, users' objects are written to and built-ins are not",
  async (runtime, { skip }) => {
    const executable = await installRuntime(runtime);
    if (!executable) {
      announceSkip(`Writing on ${runtime.program}`, `npm could not install ${runtime.packageName}.`);
      return skip();
    }
    everything.write({ 'writes.cjs': PROGRAM });
    const args = runtime.program === 'bun' ? ['--no-install', 'writes.cjs'] : ['writes.cjs'];
    const output = await run(executable, args, { cwd: everything.directory, env: { DO_NOT_TRACK: '1' } });
    expect(output.trim()).toBe('silentProxy,proxiedFunction,boundFunction,labelled');
  },
);
