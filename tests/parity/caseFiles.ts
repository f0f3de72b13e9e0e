import type { Cases } from './case.js';

/** The cases of each file in `cases`, by its path. */
export const caseFiles = import.meta.glob<Cases>('./cases/*.cases.ts', { eager: true, import: 'default' });
