/** The files of a well-formed method, with `code` at the top of its source. */
export function method(id: string, code = '', value = '1') {
  return {
    [`packages/math/${id}/src/${id}.ts`]: `${code}
/**
 * Gives a number. Always the same one.
 *
 * @example
 * ${id}(); // => 1
 */
export function ${id}(): number {
  return ${value};
}
`,
    [`packages/math/${id}/src/${id}.test.ts`]: "import { test } from 'vitest';\n",
  };
}

/** The files of a well-formed internal that exports a constant of its own name. */
export function internal(id: string, code = '') {
  return {
    [`internal/${id}/src/index.ts`]: `/** Does one job. */\n${code}\nexport const ${id}: number = 1;\n`,
  };
}
