import { CORE } from '../data/ranking.js';
import type { Suite } from '../speed/suite.js';
import { FOLDERS } from '../workloads/index.js';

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
  workloads: FOLDERS.flatMap(({ workloads }) => workloads),
  runs: 3,
  rounds: 13,
  targets: {
    referenceFloor: 0.95,
    losses: { under: 0.9, oneIn: 20 },
    mean: 1.6,
    groups: [{ title: `the ${CORE.length} core methods`, methods: CORE, mean: 2 }],
  },
} satisfies Suite;
