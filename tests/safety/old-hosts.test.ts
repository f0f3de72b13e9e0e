// The async methods on a host with no AbortController, DOMException or AggregateError.
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';

const [{ text }] = buildSync({
  stdin: {
    contents: "export { debounceAsync, forEachAsync, sleep, withTimeout } from 'dashlet';",
    resolveDir: ROOT,
  },
  tsconfig: `${ROOT}/tsconfig.json`,
  bundle: true,
  write: false,
  globalName: '_',
}).outputFiles;

const host = createContext({ setTimeout, clearTimeout });
runInContext(
  `delete globalThis.AggregateError; Object.freeze(Object.prototype); Object.freeze(Error.prototype); ${text}`,
  host,
);
const run = async (code: string) => structuredClone(await runInContext(code, host));

test('the host lacks them', async () => {
  expect(await run('[typeof AbortController, typeof DOMException, typeof AggregateError].join()')).toBe(
    'undefined,undefined,undefined',
  );
});

test('forEachAsync gives its errors in an error named AggregateError', async () => {
  const code = `_.forEachAsync([1, 2], (n) => Promise.reject(n), { failFast: false })
    .catch((error) => [error instanceof Error, error.name, error.errors])`;
  expect(await run(code)).toEqual([true, 'AggregateError', [1, 2]]);
});

test('withTimeout gives a signal that ends other waits', async () => {
  const code = `let inner;
    _.withTimeout((signal) => (inner = _.sleep(Infinity, { signal })), 1)
      .catch((outer) => inner.catch((error) => [error === outer, error.name]))`;
  expect(await run(code)).toEqual([true, 'TimeoutError']);
});

test('debounceAsync cancels with an error named AbortError', async () => {
  const code = `const save = _.debounceAsync(String, 1000);
    const call = save();
    save.cancel();
    call.catch((error) => error.name)`;
  expect(await run(code)).toBe('AbortError');
});
