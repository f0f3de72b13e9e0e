import { transform } from 'esbuild';

/** esbuild leaves other characters in patterns, and one of them makes Node decode and parse the whole file slower. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function isReassigned(name: string, code: string): boolean {
  const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
  return new RegExp(`(?<!(?:var|let|const) )${word}(?: [-+*/%&|^?]*= |\\+\\+|--)|(?:\\+\\+|--)${word}`).test(
    code,
  );
}

/**
 * Gives a bundle back the top-level constants that esbuild turned into variables. V8 builds a constant into the code that
 * uses it, and inlines it if it is a function, but reads a variable each time.
 */
export function withConstants(code: string): string {
  return code.replace(/^var ([\w$]+) = /gm, (declaration, name: string) =>
    isReassigned(name, code) ? declaration : `const ${name} = `,
  );
}

/** CommonJS code as it is published: in the syntax of ES2018, the newest that webpack 4 and browserify parse in full. */
export async function lowered(code: string): Promise<string> {
  // An assignment that `withConstants` overlooked fails the build, and not the user's program.
  const options = { target: 'es2018', logOverride: { 'assign-to-constant': 'error' } } as const;
  return asAscii((await transform(code, options)).code);
}
