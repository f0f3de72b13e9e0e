import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.0';
import { listPackages, ROOT } from '../../scripts/workspace/packages.js';

/** Where the cursor is, in the code that `offeredAt` is given. */
const CURSOR = '|';
const FILE = join(ROOT, 'tests', 'types', 'edited.ts');

/** What every piece of code can use. A User holds itself, directly and through a list. */
const DATA = `
  interface User {
    name: string;
    address?: { city: string; geo: { lat: number; lon: number } };
    boss: User | null;
    reports: User[];
  }
  declare const user: User, users: User[];
`;

const settings: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2020,
  lib: ['lib.es2020.d.ts'],
  types: [],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: {
    dashlet: [join(ROOT, 'packages', 'dashlet', 'src', 'index.ts')],
    ...Object.fromEntries(listPackages().map(({ name, entry }) => [name, [entry]])),
  },
};

let edited = '';
const textOf = (file: string) => (file === FILE ? edited : readFileSync(file, 'utf8'));
const service = ts.createLanguageService({
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? edited : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(textOf(file)),
  getCurrentDirectory: () => ROOT,
  getCompilationSettings: () => settings,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});

/**
 * What an editor offers, in order of name, at the `|` in a call such as `get(user, 'address.|')`. The method that the
 * code begins with is imported from its own package. The language service also lists the text that is already there,
 * which is left out.
 */
export function offeredAt(code: string): string[] {
  const [method] = code.match(/^\w+/)!;
  const [before, after] = code.split(CURSOR);
  const start = `import { ${method} } from 'dashlet.${method.toLowerCase()}';${DATA}${before}`;
  edited = start + after;
  const typed = before.slice(before.lastIndexOf("'") + 1);
  const entries = service.getCompletionsAtPosition(FILE, start.length, {})?.entries ?? [];
  return entries
    .map(({ name }) => name)
    .filter((name) => name !== typed)
    .sort();
}
