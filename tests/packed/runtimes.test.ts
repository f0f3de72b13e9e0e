import { describe, expect, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { installRuntime, RUNTIMES } from '../../scripts/runtimes.js';
import { ALL_HOLD, examplesProgram, REPORT_IN_NODE } from '../runtimes/program.js';
import { announceSkip } from '../runtimes/skipping.js';
import { everything } from './support/packed.js';

describe.each(RUNTIMES.map((runtime) => [runtime.program, runtime.version, runtime] as const))(
  'on %s %s',
  (program, version, runtime) => {
    test.for(['import', 'require'] as const)('every example holds under %s', async (format, { skip }) => {
      const executable = await installRuntime(runtime);
      if (!executable) {
        announceSkip(
          `The examples on ${program} ${version}`,
          `npm could not install ${runtime.packageName}.`,
        );
        return skip();
      }
      const file = format === 'import' ? 'examples.mjs' : 'examples.cjs';
      everything.write({ [file]: examplesProgram(format) + REPORT_IN_NODE });
      // Bun would otherwise fetch a package that is missing, and send crash reports.
      const args = program === 'bun' ? ['--no-install', file] : [file];
      const output = await run(executable, args, { cwd: everything.directory, env: { DO_NOT_TRACK: '1' } });
      expect(JSON.parse(output)).toEqual({ version, ...ALL_HOLD });
    });
  },
);
