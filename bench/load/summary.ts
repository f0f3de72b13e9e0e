import { formatBytes, formatTime, type Table, type Verdict } from '../support/format.js';
import type { LoadResult } from './measure.js';

export function loadTable(result: LoadResult): Table {
  return [
    ['Methods', 'dashlet', '`lodash.*`', 'Our files', 'Their files', 'Our code', 'Their code'],
    ...result.map(({ methods, ours, theirs }) => [
      methods,
      ...[ours, theirs].map(({ nanoseconds }) => formatTime(nanoseconds)),
      ...[ours, theirs].map(({ files }) => `${files}`),
      ...[ours, theirs].map(({ bytes }) => formatBytes(bytes)),
    ]),
  ];
}

export function loadVerdicts([{ ours, theirs }]: LoadResult): Verdict[] {
  const measured = `${Math.round((ours.nanoseconds / theirs.nanoseconds) * 100)}% of their time`;
  return [
    {
      target: 'The 30 most downloaded methods load faster than their `lodash.*` packages',
      measured,
      met: ours.nanoseconds < theirs.nanoseconds,
    },
  ];
}
