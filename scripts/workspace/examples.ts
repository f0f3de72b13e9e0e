const STATES_VALUE = /^(\s*)(\S.*); \/\/ => (.+)$/gm;
const STATES_ERROR = /^(\s*)(\S.*); \/\/ throws (\w+).*$/gm;

/**
 * Turns the claims in a JSDoc example into calls, for a runner to define:
 * `code; // => value` becomes `assertValue(code, value)` and
 * `code; // throws TypeError` becomes `assertThrows(() => code, TypeError)`.
 */
export function instrumentExample(example: string): string {
  const code = example
    .replace(STATES_VALUE, '$1assertValue(($2), ($3));')
    .replace(STATES_ERROR, '$1assertThrows(() => ($2), $3);');
  if (code === example || code.includes('// =>')) {
    throw new Error(`An example states each result as "code; // => value" on one line:\n${example}`);
  }
  return code;
}
