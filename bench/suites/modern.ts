import * as async from '../modern/async.js';
import * as objects from '../modern/objects.js';
import { loadPeer } from '../modern/peers.js';
import * as values from '../modern/values.js';
import type { Suite } from '../speed/suite.js';

export default {
  title: 'Methods that lodash lacks',
  libraries: [
    { name: 'dashlet', role: 'ours', load: (require, method) => require(`dashlet.${method.toLowerCase()}`) },
    { name: 'single-purpose package', role: 'peer', load: loadPeer },
  ],
  workloads: [async, objects, values].flatMap(({ workloads }) => workloads),
  runs: 5,
  targets: { floor: 1, mean: 1.5 },
} satisfies Suite;
