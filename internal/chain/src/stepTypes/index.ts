import type { Setup } from '../types.js';
import type { FunctionSteps } from './functions.js';
import type { ListSteps } from './lists.js';
import type { MappingSteps } from './mapping.js';
import type { ObjectSteps } from './objects.js';
import type { SummarySteps } from './summaries.js';

/**
 * The steps for dashlet's generic methods. TypeScript cannot apply a generic function to a type, so what each makes
 * of a `T` is spelled out here. Any other step is derived from its function.
 *
 * They are members of interfaces, since the compiler works out only those that a program uses. It would work out
 * every part of an intersection or a mapped type, for each `T` along each chain.
 */
export interface Steps<T, S extends Setup>
  extends ListSteps<T, S>, MappingSteps<T, S>, SummarySteps<T, S>, ObjectSteps<T, S>, FunctionSteps<T, S> {}
