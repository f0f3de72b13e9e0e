import type { Suite } from '../speed/suite.js';
import { collections } from '../workloads/collections.js';
import { functions } from '../workloads/functions.js';
import { objects } from '../workloads/objects.js';
import { strings } from '../workloads/strings.js';
import { values } from '../workloads/values.js';

export default {
  title: 'Methods',
  libraries: [
    { name: 'dashlet', role: 'ours', load: (require, method) => require(`dashlet.${method.toLowerCase()}`) },
    { name: 'lodash', role: 'peer', load: (require, method) => require('lodash')[method] },
    { name: 'es-toolkit', role: 'peer', load: (require, method) => require('es-toolkit/compat')[method] },
    {
      name: 'fast-equals',
      role: 'extra',
      only: ['isEqual'],
      load: (require) => require('fast-equals').deepEqual,
    },
    { name: 'rfdc', role: 'extra', only: ['cloneDeep'], load: (require) => require('rfdc')() },
  ],
  workloads: [...objects, ...collections, ...strings, ...functions, ...values],
  targets: { mean: 2, floor: 0.95, methods: { merge: 2, cloneDeep: 2, isEqual: 2, sortBy: 2, get: 2 } },
} satisfies Suite;
