import { x } from 'tinyexec';

export interface RunOptions {
  cwd: string;
  /** Added to this process's environment. `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** Shows the output as it comes, instead of returning it. */
  show?: boolean;
}

/** Runs a program, with no shell, and gives its standard output. A failure's error holds all that it printed. */
export async function run(program: string, args: string[], { cwd, env, show }: RunOptions): Promise<string> {
  const { exitCode, stdout, stderr } = await x(program, args, {
    nodeOptions: { cwd, env, stdio: show ? 'inherit' : ['ignore', 'pipe', 'pipe'] },
  });
  if (exitCode === 0) return stdout;
  throw new Error(`"${[program, ...args].join(' ')}" failed\n${stdout}${stderr}`.trim());
}

/** Runs a script's body. A failure is reported by its message, with exit code 1. */
export async function main(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
