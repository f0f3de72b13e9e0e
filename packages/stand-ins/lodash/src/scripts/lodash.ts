import { addMethods } from '../library.js';
import { whole } from '../whole.js';
import { noConflict } from './noConflict.js';

declare function runInContext(context?: object): unknown;

addMethods({ noConflict, runInContext });

export default whole;
