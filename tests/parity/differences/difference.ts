import type { Observation } from '../observe.js';
import type { Kind } from './kinds.js';

/** One allowed difference from lodash. The files of this folder declare them all, and the docs are made from them. */
export interface Difference {
  kind: Kind;
  /** The methods it applies to. */
  methods: readonly string[] | 'all';
  /** A line of code that shows it. */
  example: string;
  /** What each library gives for the example, as Markdown. */
  lodash: string;
  dashlet: string;
  /** Whether it accounts for a parity run that disagreed. Left out where generated input cannot show it. */
  explains?: (lodash: Observation, dashlet: Observation) => boolean;
}
