import { isDeepStrictEqual } from 'node:util';
import { lowerQuartile, median, rotated } from '../support/statistics.js';
import { compileWorker, startWorker, type Worker } from '../support/worker.js';
import type { SpeedWorker } from './serve.js';
import type { Library, Suite, Targets } from './suite.js';

const ROUNDS = 17;
const SLICE_MILLISECONDS = 5;
const WARM_UP_ROUNDS = 3;
const WARM_UP_MILLISECONDS = 20;

/** These steady a run for tuning. Users run without them, so published figures do too. */
const STEADYING_FLAGS = [
  // Left to a background thread, optimisation lags on a busy machine and lands in the timed rounds.
  '--no-concurrent-recompilation',
  // V8's guess that a literal's objects will live long differs from run to run, and can triple any library's time.
  '--no-allocation-site-pretenuring',
];

export interface Row {
  method: string;
  name: string;
  /** The time of a call, by library. */
  nanoseconds: Record<string, number>;
  /** The other libraries whose result is not the reference's. They are timed and counted all the same. */
  differing: string[];
}

export interface SuiteResult {
  title: string;
  libraries: Pick<Library, 'name' | 'role'>[];
  targets: Targets;
  rows: Row[];
}

export interface Options {
  /** The methods to time. With none, all are. */
  methods: string[];
  rounds?: number;
  runs?: number;
  /** The Node to run the libraries on. By default, this one. */
  execPath?: string;
  steady?: boolean;
}

interface Runner extends Library {
  worker: Worker<SpeedWorker>;
}

/** One workload, and the processes that run it. */
interface Job {
  index: number;
  method: string;
  name: string;
  runners: Runner[];
}

async function ask<T>({ method, name }: Job, runner: Runner, answer: Promise<T>): Promise<T> {
  try {
    return await answer;
  } catch (cause) {
    throw new Error(`${runner.name} failed on ${method} (${name}): ${(cause as Error).message}`, { cause });
  }
}

/** Takes out of a job the extra libraries that fail on it, as some do on circular data. */
async function dropFailingExtras(job: Job): Promise<void> {
  const fails = await Promise.all(
    job.runners.map(
      ({ role, worker }) =>
        role === 'extra' &&
        worker.call('touch', job.index).then(
          () => false,
          () => true,
        ),
    ),
  );
  job.runners = job.runners.filter((_, at) => !fails[at]);
}

/** Names the libraries that disagree with the reference. Ours may not be one. */
async function check(job: Job): Promise<string[]> {
  const reference = job.runners.findIndex(({ role }) => role === 'peer');
  const results = await Promise.all(
    job.runners.map((runner) => ask(job, runner, runner.worker.call('results', job.index))),
  );
  if (reference < 0) return [];
  const differing = job.runners.filter((_, at) => !isDeepStrictEqual(results[at], results[reference]));
  const ours = differing.find(({ role }) => role === 'ours');
  if (ours)
    throw new Error(
      `${ours.name} and ${job.runners[reference].name} disagree on ${job.method} (${job.name})`,
    );
  return differing.map(({ name }) => name);
}

async function warm(jobs: Job[]): Promise<void> {
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const job of jobs) {
      await Promise.all(
        job.runners.map((runner) =>
          ask(job, runner, runner.worker.call('warm', job.index, WARM_UP_MILLISECONDS)),
        ),
      );
    }
  }
}

/** Gives each job's times by library. Libraries take turns on each workload, so a busy spell slows them alike. */
async function timeInRounds(jobs: Job[], rounds: number): Promise<Record<string, number[]>[]> {
  const times = jobs.map((): Record<string, number[]> => ({}));
  for (let round = 0; round < rounds; round++) {
    if (process.stderr.isTTY) process.stderr.write(`Round ${round + 1} of ${rounds}\x1b[K\r`);
    for (const [at, job] of jobs.entries()) {
      for (const runner of rotated(job.runners, round)) {
        const time = await ask(job, runner, runner.worker.call('time', job.index, SLICE_MILLISECONDS));
        (times[at][runner.name] ??= []).push(time);
      }
    }
  }
  return times;
}

/** Checks, warms and times a suite, in one new process for each library. */
async function measureOnce(compiled: string, suite: Suite, options: Options): Promise<Row[]> {
  const runners = suite.libraries.map((library) => ({
    ...library,
    worker: startWorker<SpeedWorker>(
      compiled,
      [library.name],
      options.steady ? STEADYING_FLAGS : [],
      options.execPath,
    ),
  }));

  try {
    const abilities = await Promise.all(runners.map(({ worker }) => worker.call('abilities')));
    const all = suite.workloads.map(({ method, name }, index): Job => {
      const able = runners.filter((_, at) => abilities[at][index]);
      if (!able.some(({ role }) => role === 'ours')) throw new Error(`Our library has no ${method}`);
      return { index, method, name, runners: able };
    });
    const jobs = all.filter(({ method }) => options.methods.length === 0 || options.methods.includes(method));

    for (const job of all) await dropFailingExtras(job);
    // Shared helpers meet the shapes of the whole suite even when only a part is timed.
    for (const job of all.filter((each) => !jobs.includes(each))) {
      await Promise.all(
        job.runners.map((runner) => ask(job, runner, runner.worker.call('touch', job.index))),
      );
    }
    const differing: string[][] = [];
    for (const job of jobs) differing.push(await check(job));
    await warm(jobs);
    const times = await timeInRounds(jobs, options.rounds ?? suite.rounds ?? ROUNDS);

    return jobs.map(({ method, name }, at) => ({
      method,
      name,
      nanoseconds: Object.fromEntries(
        Object.entries(times[at]).map(([library, each]) => [library, lowerQuartile(each)]),
      ),
      differing: differing[at],
    }));
  } finally {
    for (const { worker } of runners) worker.stop();
  }
}

/** Measures a suite, which is the default export of `file`, on the packages in `project`. A time is the median of the runs. */
export async function measureSuite(
  project: string,
  file: string,
  suite: Suite,
  options: Options,
): Promise<SuiteResult> {
  const code = `import suite from ${JSON.stringify(file)}; import { serveSuite } from './speed/serve.ts'; serveSuite(suite);`;
  const compiled = await compileWorker(project, 'speed', code);
  const runs: Row[][] = [];
  while (runs.length < (options.runs ?? suite.runs ?? 1))
    runs.push(await measureOnce(compiled, suite, options));
  const rows = runs[0].map((row, at) => ({
    ...row,
    nanoseconds: Object.fromEntries(
      Object.keys(row.nanoseconds).map((library) => [
        library,
        median(runs.map((run) => run[at].nanoseconds[library])),
      ]),
    ),
  }));
  return {
    title: suite.title,
    libraries: suite.libraries.map(({ name, role }) => ({ name, role })),
    targets: suite.targets,
    rows,
  };
}
