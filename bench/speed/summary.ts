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

/** The workloads that a peer runs too. Only these have a ratio. */
export function comparedRows(result: SuiteResult): Row[] {
  return result.rows.filter((row) => timesOf(result, row, 'peer').length > 0);
}

export function hasPeers(result: SuiteResult): boolean {
  return comparedRows(result).length > 0;
}

/** The first peer, whose results ours must equal. */
export function referenceOf({ libraries }: SuiteResult): string {
  return libraries.find(({ role }) => role === 'peer')?.name ?? '';
}

/** How many times as fast as the reference we are, on each workload that it runs. */
export function referenceRatios(result: SuiteResult): Map<Row, number> {
  const reference = referenceOf(result);
  const rows = result.rows.filter((row) => reference in row.nanoseconds);
  return new Map(rows.map((row) => [row, row.nanoseconds[reference] / timesOf(result, row, 'ours')[0]]));
}

export function ratiosByMethod(result: SuiteResult): Map<string, number[]> {
  const ratios = new Map<string, number[]>();
  for (const row of comparedRows(result))
    ratios.set(row.method, [...(ratios.get(row.method) ?? []), ratioOf(result, row)]);
  return ratios;
}

/** The geometric mean over some methods, or all. Each counts once, however many workloads it has. */
export function meanRatio(result: SuiteResult, methods?: readonly string[]): number {
  const chosen = [...ratiosByMethod(result)].filter(([method]) => methods?.includes(method) ?? true);
  return geometricMean(chosen.map(([, ratios]) => geometricMean(ratios)));
}

/** The workloads on which a peer is faster, worst first. */
export function lossesOf(result: SuiteResult): Row[] {
  return comparedRows(result)
    .filter((row) => ratioOf(result, row) < 1)
    .sort((a, b) => ratioOf(result, a) - ratioOf(result, b));
}

/** Times and ratios. `*` marks a result that is not the reference's. */
export function timeTable(result: SuiteResult, rows: Row[] = result.rows): Table {
  const names = result.libraries
    .filter(({ name, role }) => role !== 'extra' && rows.some((row) => name in row.nanoseconds))
    .map(({ name }) => name);
  const compared = new Set(comparedRows(result));
  const cellsOf = (row: Row): string[] => [
    row.method,
    row.name,
    ...names.map((name) =>
      name in row.nanoseconds
        ? formatTime(row.nanoseconds[name]) + (row.differing.includes(name) ? '*' : '')
        : '',
    ),
    ...(hasPeers(result) ? [compared.has(row) ? formatRatio(ratioOf(result, row)) : ''] : []),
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

function meanVerdict(subject: string, least: number, ratio: number): Verdict {
  const target = `The geometric mean of ${subject} is at least ${least}×`;
  return { target, measured: formatRatio(ratio), met: ratio >= least };
}

function floorVerdict(peer: string, floor: number, ratios: number[]): Verdict {
  const under = ratios.filter((ratio) => ratio < floor).length;
  const measured = `${under} under it; the lowest is ${formatRatio(Math.min(...ratios))}`;
  return { target: `No workload is under ${floor}× ${peer}`, measured, met: under === 0 };
}

export function speedVerdicts(result: SuiteResult): Verdict[] {
  const { mean, floor, referenceFloor, losses, groups = [], milliseconds } = result.targets;
  const ratios = comparedRows(result).map((row) => ratioOf(result, row));
  const timed = ratiosByMethod(result);
  const verdicts: Verdict[] = [];

  if (referenceFloor !== undefined)
    verdicts.push(floorVerdict(referenceOf(result), referenceFloor, [...referenceRatios(result).values()]));
  if (floor !== undefined) verdicts.push(floorVerdict('the faster peer', floor, ratios));
  if (losses) {
    const count = ratios.filter((ratio) => ratio < losses.under).length;
    verdicts.push({
      target: `At most one workload in ${losses.oneIn} is under ${losses.under}× the faster peer`,
      measured: `${count} of ${ratios.length}`,
      met: count * losses.oneIn <= ratios.length,
    });
  }
  if (mean !== undefined) verdicts.push(meanVerdict(`${timed.size} methods`, mean, meanRatio(result)));
  for (const group of groups.filter(({ methods }) => methods.some((method) => timed.has(method))))
    verdicts.push(meanVerdict(group.title, group.mean, meanRatio(result, group.methods)));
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
