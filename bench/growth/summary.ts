import { formatMegabytes, formatTime, type Table, type Verdict } from '../support/format.js';
import { PATH_COUNTS, type GrowthResult, type GrowthRow } from './measure.js';
import type { Cost } from './worker.js';

/** Ten times the input costs linear code 10 times as much, and quadratic code 100. This is halfway, in logs. */
const MOST_GROWTH = 32;

/** Below these, a reading is mostly noise, so growth is counted from them. */
const LEAST: Cost = { nanoseconds: 1e6, bytes: 1e6 };

const MOST_HEAP_GAIN = 1e6;

function growthOf({ costs }: GrowthRow, measure: keyof Cost): number {
  if (typeof costs === 'string') return Infinity;
  const [small, large] = costs.map((cost) => Math.max(cost[measure], LEAST[measure]));
  return large / small;
}

export function growthTable({ rows }: GrowthResult): Table {
  const cellsOf = (row: GrowthRow): string[] => {
    if (typeof row.costs === 'string')
      return [row.method, `${row.input}: ${row.costs}`, '', '', '', '', '', ''];
    return [
      row.method,
      row.input,
      ...row.costs.map(({ nanoseconds }) => formatTime(nanoseconds)),
      `${growthOf(row, 'nanoseconds').toFixed(1)}×`,
      ...row.costs.map(({ bytes }) => formatMegabytes(bytes)),
      `${growthOf(row, 'bytes').toFixed(1)}×`,
    ];
  };
  return [
    ['Method', 'Items', 'Time, 100k', 'Time, 1M', 'Growth', 'Peak, 100k', 'Peak, 1M', 'Growth'],
    ...rows.map(cellsOf),
  ];
}

/** The usual and the worst growth, in a sentence. */
export function growthSummary({ rows }: GrowthResult): string {
  const sorted = rows.toSorted((a, b) => growthOf(a, 'nanoseconds') - growthOf(b, 'nanoseconds'));
  const [median, worst] = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  const times = (row: GrowthRow): string => `${growthOf(row, 'nanoseconds').toFixed(0)}×`;
  return `Over ${rows.length} cases, ten times the items take ${times(median)} the time in the median case. The worst is ${times(worst)}, for \`${worst.method}\` (${worst.input}).`;
}

export function heapTable({ heaps = [] }: GrowthResult): Table {
  return [
    ['Distinct paths read', 'Live heap'],
    ...heaps.map((bytes, at) => [PATH_COUNTS[at].toLocaleString('en-US'), formatMegabytes(bytes)]),
  ];
}

export function growthVerdicts({ rows, heaps }: GrowthResult): Verdict[] {
  const verdict = (what: string, measure: keyof Cost): Verdict => {
    const over = rows.filter((row) => growthOf(row, measure) > MOST_GROWTH).map(({ method }) => method);
    return {
      target: `Ten times the items take at most ${MOST_GROWTH}× the ${what}`,
      measured: `${rows.length - over.length} of ${rows.length} cases${over.length > 0 ? `; not ${[...new Set(over)].join(', ')}` : ''}`,
      met: over.length === 0,
    };
  };
  const verdicts = rows.length > 0 ? [verdict('time', 'nanoseconds'), verdict('memory', 'bytes')] : [];
  if (!heaps) return verdicts;
  const gain = Math.max(...heaps) - heaps[0];
  const target = 'Ten million paths through get add under 1 MB to the heap';
  return [...verdicts, { target, measured: formatMegabytes(gain), met: gain < MOST_HEAP_GAIN }];
}
