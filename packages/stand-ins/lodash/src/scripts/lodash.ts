import { times } from 'dashlet.times';
import { addMethods } from '../library.js';
import { whole } from '../whole.js';
import { allowCustomIteratee } from './customIteratee.js';
import { noConflict } from './noConflict.js';

declare function runInContext(context?: object): unknown;

addMethods({ noConflict, runInContext, times });
allowCustomIteratee(whole);

export default whole;
