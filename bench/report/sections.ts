import type { GrowthResult } from '../growth/measure.js';
import { growthTable, growthVerdicts, heapTable } from '../growth/summary.js';
import type { LoadResult } from '../load/measure.js';
import { loadTable, loadVerdicts } from '../load/summary.js';
import type { SizeResult } from '../size/measure.js';
import { sizeTable, sizeVerdicts } from '../size/summary.js';
import type { SuiteResult } from '../speed/measure.js';
import { extrasTable, hasPeers, lossesOf, speedVerdicts, timeTable } from '../speed/summary.js';
import { renderTable, verdictTable, type Table } from '../support/format.js';
import type { Saved } from '../support/results.js';

/** A longer table is folded away. */
const MOST_OPEN_ROWS = 20;

const paragraphs = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n\n');
const measuredOn = ({ conditions }: Saved<unknown>): string => `Measured on ${conditions}.`;

function table(caption: string, rows: Table): string | false {
  if (rows.length === 1) return false;
  if (rows.length <= MOST_OPEN_ROWS) return paragraphs(`${caption}:`, renderTable(rows));
  return paragraphs(`<details><summary>${caption}</summary>`, renderTable(rows), '</details>');
}

export function speedSection(saved: Saved<SuiteResult>): string {
  const { result } = saved;
  const losses = hasPeers(result) ? lossesOf(result) : [];
  const others = result.rows.filter((row) => !losses.includes(row));
  return paragraphs(
    `### ${result.title}`,
    measuredOn(saved),
    renderTable(verdictTable(speedVerdicts(result))),
    losses.length > 0 && paragraphs('Where dashlet is slower:', renderTable(timeTable(result, losses))),
    table(losses.length > 0 ? 'The other workloads' : 'The workloads', timeTable(result, others)),
    table('Against libraries that do one job', extrasTable(result)),
    result.rows.some(({ differing }) => differing.length > 0) &&
      "A star marks a result that is not the first peer's. Its time still counts.",
  );
}

export function sizeSection({ result }: Saved<SizeResult>): string {
  return paragraphs(renderTable(verdictTable(sizeVerdicts(result))), table('Each method', sizeTable(result)));
}

export function loadSection(saved: Saved<LoadResult>): string {
  return paragraphs(
    measuredOn(saved),
    renderTable(verdictTable(loadVerdicts(saved.result))),
    renderTable(loadTable(saved.result)),
  );
}

export function growthSection(saved: Saved<GrowthResult>): string {
  const { result } = saved;
  return paragraphs(
    measuredOn(saved),
    renderTable(verdictTable(growthVerdicts(result))),
    renderTable(heapTable(result)),
    table('Each case', growthTable(result)),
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
