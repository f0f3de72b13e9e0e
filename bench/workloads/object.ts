import type { AnyWorkload } from '../speed/suite.js';
import { copying } from './object-copying.js';
import { merging } from './object-merging.js';
import { paths } from './object-paths.js';
import { walking } from './object-walking.js';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = ['entries', 'entriesIn', 'extend', 'extendWith'];

export const workloads: AnyWorkload[] = [...merging, ...paths, ...walking, ...copying];
