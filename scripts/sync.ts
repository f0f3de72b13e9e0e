// Rewrites the files that are derived from the sources, then checks layers and layout.
// With --check it writes nothing and fails on drift.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { generatedFiles } from './workspace/generated.js';
import { listPackages, ROOT } from './workspace/packages.js';
import { findFaults, findTestImports } from './workspace/rules.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const packages = listPackages();
const faults = [...findFaults(packages), ...findTestImports(ROOT)];

for (const [file, content] of generatedFiles(ROOT)) {
  if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
  if (check) faults.push(`${relative(ROOT, file)} is out of date: run "npm run sync"`);
  else writeFileSync(file, content);
}

for (const fault of faults) console.error(fault);
console.log(`${packages.length} packages, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
