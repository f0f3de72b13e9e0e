import { formatBytes, formatRatio, formatTime, type Table, type Verdict } from '../support/format.js';
import type { Comparison } from './measure.js';

export function standInTable(rows: Comparison[]): Table {
  const cells = rows.map(({ what, unit, ours, theirs }) => {
    const format = unit === 'bytes' ? formatBytes : formatTime;
    return [what, format(ours), format(theirs), formatRatio(theirs / ours)];
  });
  return [['Measure', 'Stand-in', 'Original', 'Original over stand-in'], ...cells];
}

export function standInVerdicts(rows: Comparison[]): Verdict[] {
  return rows
    .filter(({ isTarget }) => isTarget)
    .map(({ what, ours, theirs }) => ({
      target: `No more than the original: ${what}`,
      measured: formatRatio(theirs / ours),
      met: ours <= theirs,
    }));
}
