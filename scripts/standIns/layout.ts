import type { StandIn } from '../workspace/standIns.js';
import type { Layout } from './files.js';
import { lodashEsLayout, lodashLayout } from './lodash.js';
import { underscoreLayout } from './underscore.js';

const LAYOUTS = { lodash: lodashLayout, 'lodash-es': lodashEsLayout, underscore: underscoreLayout };

export function layoutOf({ original, version }: StandIn): Layout {
  return LAYOUTS[original](version);
}

/** The files that a stand-in shares with its original, and that a program can import. It takes no build. */
export function filesOf(standIn: StandIn): string[] {
  return [...layoutOf(standIn).files.keys(), 'package.json'].sort();
}
