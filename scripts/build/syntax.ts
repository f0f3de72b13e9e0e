import { transform } from 'esbuild';

/** esbuild leaves other characters in patterns, and one of them makes Node decode and parse the whole file slower. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** CommonJS code as it is published: in the syntax of ES2018, the newest that webpack 4 and browserify parse in full. */
export async function lowered(code: string): Promise<string> {
  return asAscii((await transform(code, { target: 'es2018' })).code);
}
