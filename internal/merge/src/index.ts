/**
 * Copies the properties of sources into a target, one level deep or all the way down.
 */
export { assignSources, assignSourcesWith, copyKeys } from './assign.js';
export { mergeSources } from './merge.js';
export { customizerIn, sourcesIn } from './sources.js';
export type { Open, Trusted } from '@dashlet/path';
export type { AllOf, AssignCustomizer, IfMany, MergeCustomizer, NoFunction, Source } from './types.js';
