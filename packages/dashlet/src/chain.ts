import { library } from './library.js';

/** Starts a chain in which every method is a step, and nothing runs before `value()`. */
export const chain: typeof library.chain = library.chain;

export default chain;
