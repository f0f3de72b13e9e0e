export { clamp } from 'dashlet.clamp';
export { inRange } from 'dashlet.inrange';
export { random } from 'dashlet.random';
