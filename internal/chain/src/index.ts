/**
 * Records method calls as the steps of a chain, and runs them later, fusing the steps that work item by item.
 */
export { arraySteps } from './builtIns.js';
export { createEngine, type Engine, type EngineOptions } from './engine.js';
export { evaluate } from './evaluate.js';
export { settleLibrary } from './settle.js';
export { ROLES, type Role, type Step } from './step.js';
export type { Chain, ChainStarter, Setup } from './types.js';
