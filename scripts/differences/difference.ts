import type { Kind } from './kinds.js';

/** One allowed difference from lodash. */
export interface Difference {
  kind: Kind;
  /** The methods it applies to. */
  methods: readonly string[] | 'all';
  /** A line of code that shows it. */
  example: string;
  /** What each library gives for the example, as Markdown. */
  lodash: string;
  dashlet: string;
}
