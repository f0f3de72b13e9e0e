// The figures of docs/performance.md. Targets stay in each benchmark's own output.
import type { GrowthResult } from '../growth/measure.js';
import { growthSummary, growthTable, heapTable } from '../growth/summary.js';
import type { LoadResult } from '../load/measure.js';
import { loadTable } from '../load/summary.js';
import type { SizeResult } from '../size/measure.js';
import { sizeTable, totalsTable } from '../size/summary.js';
import type { SuiteResult } from '../speed/measure.js';
import {
  extrasTable,
  hasPeers,
  lossesOf,
  meanRatio,
  ratioOf,
  referenceRatios,
  timeTable,
} from '../speed/summary.js';
import { formatRatio, renderTable, type Table } from '../support/format.js';
import type { Saved } from '../support/results.js';
import { geometricMean } from '../support/statistics.js';
import { CORE } from '../data/ranking.js';
import { folded } from '../../scripts/docs/markdown.js';

/** A longer table is folded away. */
const MOST_OPEN_ROWS = 12;

/** Two runs of the same code can differ by this much, so a ratio from here to 1 is a tie. */
const TIE = 0.9;

export const paragraphs = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n\n');

export function table(caption: string, rows: Table): string | false {
  if (rows.length === 1) return false;
  if (rows.length <= MOST_OPEN_ROWS) return paragraphs(`${caption}:`, renderTable(rows));
  return folded(`${caption} (${rows.length - 1})`, [renderTable(rows)]);
}

const clearLosses = (result: SuiteResult): SuiteResult['rows'] =>
  lossesOf(result).filter((row) => ratioOf(result, row) < TIE);

/** The main suite in a few figures, with a column for each version of Node. */
export function headlineSection(runs: Record<string, SuiteResult>): string {
  const line = (title: string, figure: (result: SuiteResult) => string): string[] => [
    title,
    ...Object.values(runs).map(figure),
  ];
  const overLodash = (result: SuiteResult): number[] => [...referenceRatios(result).values()];
  const share = (count: number, result: SuiteResult): string => `${count} of ${overLodash(result).length}`;
  return renderTable([
    ["dashlet's speed", ...Object.keys(runs)],
    line('Over lodash, mean of all workloads', (result) => formatRatio(geometricMean(overLodash(result)))),
    line('Over the faster peer, mean of all methods', (result) => formatRatio(meanRatio(result))),
    line(`Over the faster peer, mean of the ${CORE.length} core methods`, (result) =>
      formatRatio(meanRatio(result, CORE)),
    ),
    line('Workloads under 0.95× lodash', (result) =>
      share(overLodash(result).filter((ratio) => ratio < 0.95).length, result),
    ),
    line(`Workloads under ${TIE}× the faster peer`, (result) => share(clearLosses(result).length, result)),
  ]);
}

/** A suite's losses, then the rest of its workloads. */
export function workloadsSection(result: SuiteResult): string {
  const losses = clearLosses(result);
  const others = result.rows.filter((row) => !losses.includes(row));
  return paragraphs(
    table(`The workloads under ${TIE}× the faster peer`, timeTable(result, losses)),
    table(losses.length > 0 ? 'The other workloads' : 'The workloads', timeTable(result, others)),
    table('Against libraries that do one job', extrasTable(result)),
    result.rows.some(({ differing }) => differing.length > 0) &&
      'A star marks a library that gave another result than dashlet. Its time still counts.',
  );
}

export function speedSection({ result }: Saved<SuiteResult>): string {
  const peers = result.libraries.filter(({ role }) => role === 'peer').map(({ name }) => name);
  return paragraphs(
    `### ${result.title}`,
    hasPeers(result) &&
      `The mean ratio is ${formatRatio(meanRatio(result))}. Compared with: ${peers.join(', ')}.`,
    workloadsSection(result),
  );
}

export function sizeSection({ result }: Saved<SizeResult>): string {
  return paragraphs(renderTable(totalsTable(result)), table('Each method', sizeTable(result)));
}

export function loadSection({ result }: Saved<LoadResult>): string {
  return renderTable(loadTable(result));
}

export function growthSection({ result }: Saved<GrowthResult>): string {
  return paragraphs(
    growthSummary(result),
    table('Each case', growthTable(result)),
    table('The cache of parsed paths does not grow with use', heapTable(result)),
  );
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`, for each name. */
export function fillSections(page: string, sections: Record<string, string>): string {
  return Object.entries(sections).reduce((text, [name, content]) => {
    const open = `<!-- ${name} -->`;
    const start = text.indexOf(open);
    const end = text.indexOf(`<!-- /${name} -->`, start);
    if (start < 0 || end < 0)
      throw new Error(`The page lacks the comments that enclose its "${name}" figures`);
    return `${text.slice(0, start)}${open}\n\n${content}\n\n${text.slice(end)}`;
  }, page);
}
