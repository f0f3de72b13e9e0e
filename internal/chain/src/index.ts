/**
 * Records method calls as the steps of a chain, and runs them later, fusing the steps that work item by item.
 */
export { createEngine, type Engine, type EngineOptions } from './engine.js';
export type { Chain, ChainStarter, Setup } from './types.js';
