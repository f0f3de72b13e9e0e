export { now } from 'dashlet.now';
