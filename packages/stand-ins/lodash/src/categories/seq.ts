export { tap } from 'dashlet.tap';
export { thru } from 'dashlet.thru';
export { chain, lodash } from '../wrappers/lodash.js';
export {
  commit,
  next,
  plant,
  toIterator,
  value,
  value as toJSON,
  value as valueOf,
  wrapperAt as at,
  wrapperChain,
  wrapperReverse as reverse,
} from '../wrappers/members.js';
