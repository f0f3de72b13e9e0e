import { addSteps, createLibrary } from '../library.js';
import { join, replace, reverse, split } from '../methods.js';
import * as methods from './coreMethods.js';
import { noConflict } from './noConflict.js';

addSteps({ join, replace, reverse, split });

export default createLibrary({ ...methods, noConflict });
