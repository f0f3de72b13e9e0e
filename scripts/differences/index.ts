import { differences as array } from './array.js';
import { differences as chains } from './chains.js';
import { differences as collection } from './collection.js';
import { differences as common } from './common.js';
import { differences as deep } from './deep.js';
import { differences as functions } from './function.js';
import { differences as lang } from './lang.js';
import { differences as math } from './math.js';
import { differences as reading } from './reading.js';
import { differences as string } from './string.js';
import { differences as util } from './util.js';
import { differences as writing } from './writing.js';
import type { Difference } from './difference.js';

/** Every declared difference from lodash. The docs are made from them, and parity allows no other. */
export const DIFFERENCES: Difference[] = [
  array,
  chains,
  collection,
  common,
  deep,
  functions,
  lang,
  math,
  reading,
  string,
  util,
  writing,
].flat();
