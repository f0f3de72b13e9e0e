import { fork } from 'node:child_process';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/workspace/packages.js';
import type { Reply } from './serve.js';

const TIMEOUT_SECONDS = 300;

/** The environment of a measured process. tsx must stay out of it, since it leads package names to sources. */
export const PLAIN_ENV: NodeJS.ProcessEnv = { ...process.env, NODE_OPTIONS: undefined, NODE_PATH: undefined };

type Call<F> = F extends (...args: infer Args) => infer Result
  ? { args: Args; result: Awaited<Result> }
  : never;

export interface Worker<Api> {
  call<Name extends keyof Api>(
    name: Name,
    ...args: Call<Api[Name]>['args']
  ): Promise<Call<Api[Name]>['result']>;
  stop(): void;
}

/** Compiles code, whose imports are relative to `bench/`, to a file in `project` that plain Node can run. */
export async function compileWorker(project: string, name: string, code: string): Promise<string> {
  const outfile = join(project, `${name}.mjs`);
  await build({
    stdin: { contents: code, resolveDir: join(ROOT, 'bench') },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: {},
  });
  return outfile;
}

/** Starts a compiled file that calls `serve`. It takes one call at a time. */
export function startWorker<Api>(
  file: string,
  args: string[] = [],
  execArgv: string[] = [],
  execPath?: string,
): Worker<Api> {
  const child = fork(file, args, {
    cwd: dirname(file),
    env: PLAIN_ENV,
    execArgv,
    execPath,
    serialization: 'advanced',
  });
  let settle: ((reply: Reply) => void) | undefined;
  child.on('message', (reply: Reply) => settle?.(reply));
  child.on('error', ({ message }) => settle?.({ error: message }));
  child.on('exit', (code, signal) =>
    settle?.({ error: `The process ended with ${signal ?? `code ${code}`}` }),
  );

  return {
    async call(name, ...args) {
      const timeout = setTimeout(
        () => settle?.({ error: `No answer in ${TIMEOUT_SECONDS} s` }),
        TIMEOUT_SECONDS * 1000,
      );
      const reply = await new Promise<Reply>((resolve) => {
        settle = resolve;
        child.send([name, ...args]);
      });
      clearTimeout(timeout);
      if ('error' in reply) throw new Error(reply.error);
      return reply.value as never;
    },
    stop: () => void child.kill(),
  };
}
