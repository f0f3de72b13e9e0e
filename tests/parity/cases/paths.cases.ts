import fc from 'fast-check';
import { anything, json, mostly, path, recordOf } from '../../support/values.js';
import { call, type Cases } from '../case.js';

const object = mostly(recordOf(json));
const noise = fc.string({
  unit: fc.constantFrom(...'ab01-.[]"\'\\ \n', '["', '"]', "['", "']", '[]'),
  maxLength: 12,
});

export default {
  get: [call(object, path, json), call(anything, anything)],
  has: [call(object, path), call(anything, anything)],
  toPath: [call(mostly(path)), call(noise)],
} satisfies Cases;
