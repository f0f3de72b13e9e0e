// Fails if a method's JSDoc lacks a part of its reference: tsx scripts/docs/check.ts [folder or method…]
import { relative } from 'node:path';
import { main } from '../run.js';
import { readDoc } from '../workspace/jsdoc.js';
import { listMethods, ROOT } from '../workspace/packages.js';
import { readOverloads } from './declared.js';
import { docFaults, restFaults } from './docFaults.js';
import { restParameter } from './usage.js';

await main(async () => {
  const wanted = process.argv.slice(2);
  const all = listMethods();
  const names = all.map(({ id }) => id);
  const unknown = wanted.find((name) => !all.some(({ id, category }) => name === id || name === category));
  if (unknown) throw new Error(`No folder or method is named ${unknown}`);

  const methods = all.filter(
    ({ id, category }) => wanted.length === 0 || wanted.includes(id) || wanted.includes(category),
  );
  const overloads = readOverloads(methods);
  const faults = methods.flatMap((method) => {
    const doc = readDoc(method);
    const signatures = overloads.get(method.id) ?? [];
    const found = [
      ...docFaults(doc, signatures, names),
      ...restFaults(restParameter(method, doc, all), doc, signatures),
    ];
    return found.length > 0 ? `${relative(ROOT, method.entry)}: ${found.join('; ')}` : [];
  });
  if (faults.length > 0) throw new Error(faults.join('\n'));
  console.log(`The JSDoc of ${methods.length} methods is complete`);
});
