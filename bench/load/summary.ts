import { formatBytes, formatTime, type Table, type Verdict } from '../support/format.js';
import type { LoadResult } from './measure.js';

export function loadTable(result: LoadResult): Table {
  return [
    ['Packages', 'Time', 'Files', 'Code read'],
    ...result.map(({ library, nanoseconds, files, bytes }) => [
      library,
      formatTime(nanoseconds),
      `${files}`,
      formatBytes(bytes),
    ]),
  ];
}

export function loadVerdicts([ours, theirs]: LoadResult): Verdict[] {
  const measured = `${Math.round((ours.nanoseconds / theirs.nanoseconds) * 100)}% of their time`;
  return [
    {
      target: 'Loading takes no longer than for `lodash.*`',
      measured,
      met: ours.nanoseconds <= theirs.nanoseconds,
    },
  ];
}
