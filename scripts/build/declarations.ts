import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, sourceFiles, type Package } from '../workspace/packages.js';
import { hasNamedExport } from './commonjs.js';

const EMITTED = join(ROOT, '.cache', 'declarations');

async function emitDeclarations(): Promise<void> {
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  try {
    await promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: ROOT });
  } catch (error) {
    throw new Error(`Declarations failed:\n${(error as { stdout: string }).stdout}`);
  }
}

/** What the compiler wrote for a source file, in the last run of `buildDeclarations`. */
export function emittedDeclarations(source: string): string {
  return readFileSync(join(EMITTED, relative(ROOT, source)).replace(/\.ts$/, '.d.ts'), 'utf8');
}

/** Rewrites a method's declarations around `export =`, keeping its types reachable by name. */
function withExportAssignment(method: string, declarations: string): string {
  const types = [...declarations.matchAll(/^export (?:type|interface) (\w+)/gm)].map((match) => match[1]);
  const named = hasNamedExport(method) ? ` & { ${method}: typeof ${method} }` : '';
  return [
    declarations.replace(/^export \{\};\n/m, '').replace(/^export (?=declare|type|interface)/gm, ''),
    `declare const _${method}: typeof ${method}${named};\n`,
    types.length > 0 ? `declare namespace _${method} {\n    export { ${types.join(', ')} };\n}\n` : '',
    `export = _${method};\n`,
  ].join('');
}

function placeDeclarations(pkg: Package, source: string): void {
  const esm = emittedDeclarations(source);
  const cjs = esm.replace(/(['"]\.[^'"]*)\.js(?=['"])/g, '$1.cjs');
  const target = join(pkg.directory, 'dist', relative(join(pkg.directory, 'src'), source)).replace(
    /\.ts$/,
    '',
  );
  const isMethod = pkg.kind === 'method' && source === pkg.entry;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(`${target}.d.ts`, isMethod ? `${esm}export default ${pkg.id};\n` : esm);
  writeFileSync(`${target}.d.cts`, isMethod ? withExportAssignment(pkg.id, cjs) : cjs);
}

/** Writes ESM and CommonJS declarations for every package, from one run of the compiler. */
export async function buildDeclarations(packages: Package[]): Promise<void> {
  await emitDeclarations();
  for (const pkg of packages) {
    for (const source of sourceFiles(pkg)) placeDeclarations(pkg, source);
  }
}
