import type { AnyWorkload } from '../speed/suite.js';
import * as array from './array.js';
import * as chain from './chain.js';
import * as collection from './collection.js';
import * as functions from './function.js';
import * as lang from './lang.js';
import * as math from './math.js';
import * as object from './object.js';
import * as string from './string.js';
import * as util from './util.js';

interface Folder {
  workloads: AnyWorkload[];
  untimed: string[];
}

/** The workloads of each folder of methods. */
export const FOLDERS: Folder[] = [array, chain, collection, functions, lang, math, object, string, util];
