import { addMethods } from '../library.js';
import * as methods from '../methods.js';
import { whole } from '../whole.js';
import { allowCustomIteratee } from './customIteratee.js';
import { noConflict } from './noConflict.js';

declare function runInContext(context?: object): unknown;

addMethods({ noConflict, runInContext });
allowCustomIteratee(whole, methods);

export default whole;
