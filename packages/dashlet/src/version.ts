import { version } from '../package.json';

/** The version of the `dashlet` package. */
export const VERSION: string = version;
