import { formatRatio, formatTime, type Table, type Verdict } from '../support/format.js';
import { geometricMean } from '../support/statistics.js';
import type { Row, SuiteResult } from './measure.js';
import type { Library } from './suite.js';

function timesOf({ libraries }: SuiteResult, row: Row, role: Library['role']): number[] {
  return libraries
    .filter((library) => library.role === role)
    .flatMap(({ name }) => row.nanoseconds[name] ?? []);
}

/** How many times as fast as the fastest peer we are. */
export function ratioOf(result: SuiteResult, row: Row): number {
  return Math.min(...timesOf(result, row, 'peer')) / timesOf(result, row, 'ours')[0];
}

export function hasPeers({ libraries }: SuiteResult): boolean {
  return libraries.some(({ role }) => role === 'peer');
}

export function ratiosByMethod(result: SuiteResult): Map<string, number[]> {
  const ratios = new Map<string, number[]>();
  for (const row of result.rows)
    ratios.set(row.method, [...(ratios.get(row.method) ?? []), ratioOf(result, row)]);
  return ratios;
}

export function meanRatio(result: SuiteResult): number {
  return geometricMean(result.rows.map((row) => ratioOf(result, row)));
}

/** The workloads on which a peer is faster, worst first. */
export function lossesOf(result: SuiteResult): Row[] {
  return result.rows
    .filter((row) => ratioOf(result, row) < 1)
    .sort((a, b) => ratioOf(result, a) - ratioOf(result, b));
}

/** Times and ratios. `*` marks a result that is not the reference's. */
export function timeTable(result: SuiteResult, rows: Row[] = result.rows): Table {
  const names = result.libraries.filter(({ role }) => role !== 'extra').map(({ name }) => name);
  const cellsOf = (row: Row): string[] => [
    row.method,
    row.name,
    ...names.map((name) =>
      name in row.nanoseconds
        ? formatTime(row.nanoseconds[name]) + (row.differing.includes(name) ? '*' : '')
        : '',
    ),
    ...(hasPeers(result) ? [formatRatio(ratioOf(result, row))] : []),
  ];
  return [['Method', 'Workload', ...names, ...(hasPeers(result) ? ['Ratio'] : [])], ...rows.map(cellsOf)];
}

/** Our ratio to each specialised library. */
export function extrasTable(result: SuiteResult): Table {
  const rows = result.libraries
    .filter(({ role }) => role === 'extra')
    .flatMap(({ name }) =>
      result.rows
        .filter((row) => name in row.nanoseconds)
        .map((row) => [
          row.method,
          row.name,
          name + (row.differing.includes(name) ? '*' : ''),
          formatTime(row.nanoseconds[name]),
          formatRatio(row.nanoseconds[name] / timesOf(result, row, 'ours')[0]),
        ]),
    );
  return [['Method', 'Workload', 'Library', 'Its time', 'Ratio'], ...rows];
}

export function speedVerdicts(result: SuiteResult): Verdict[] {
  const { mean, floor, methods = {}, milliseconds } = result.targets;
  const verdicts: Verdict[] = [];
  const atLeast = (subject: string, least: number, ratio: number): void => {
    verdicts.push({
      target: `${subject} is at least ${least}×`,
      measured: formatRatio(ratio),
      met: ratio >= least,
    });
  };

  if (mean !== undefined)
    atLeast(`The geometric mean of ${result.rows.length} workloads`, mean, meanRatio(result));
  if (floor !== undefined) {
    const ratios = result.rows.map((row) => ratioOf(result, row));
    const under = ratios.filter((ratio) => ratio < floor).length;
    const measured = `${under} under it; the lowest is ${formatRatio(Math.min(...ratios))}`;
    verdicts.push({ target: `No workload is under ${floor}×`, measured, met: under === 0 });
  }
  for (const [method, ratios] of ratiosByMethod(result)) {
    if (Object.hasOwn(methods, method))
      atLeast(`The geometric mean of ${method}`, methods[method], geometricMean(ratios));
  }
  if (milliseconds !== undefined) {
    const slowest = Math.max(...result.rows.flatMap((row) => timesOf(result, row, 'ours')));
    verdicts.push({
      target: `Every call takes under ${milliseconds} ms`,
      measured: formatTime(slowest),
      met: slowest < milliseconds * 1e6,
    });
  }
  return verdicts;
}
