import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';

test('every *.test-d.ts file compiles', () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.type-tests.json'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
