import { code, fenced, joinBlocks, listed } from '../docs/markdown.js';
import { othersInExamples, usageBlocks } from '../docs/usage.js';
import { readDoc, type Doc } from '../workspace/jsdoc.js';
import type { Package } from '../workspace/packages.js';

function methodBlocks(method: Package, doc: Doc, methods: Package[]): string[] {
  const { id, name } = method;
  const others = othersInExamples(method, doc, methods).map((each) => code(each.name));
  const related = methods.filter((each) => doc.related.includes(each.id));
  const links = related.map((each) => `[${each.id}](https://www.npmjs.com/package/${each.name})`);
  return [
    fenced('sh', `npm install ${name}`),
    fenced('js', `import ${id} from '${name}';\n// or: const ${id} = require('${name}');`),
    '## Usage',
    ...usageBlocks(method, doc, methods),
    '## Example',
    ...doc.examples.map((example) => fenced('js', example)),
    ...(others.length > 0 ? [`The example also uses ${listed(others)}.`] : []),
    ...(links.length > 0 ? ['## Related', links.join(' · ')] : []),
  ];
}

/** The README that npm shows for a package, made from its JSDoc. `packages` are those that it may refer to. */
export function readmeOf(pkg: Package, packages: Package[] = []): string {
  const doc = readDoc(pkg);
  const usage =
    pkg.kind === 'internal'
      ? ['The `dashlet.*` packages share this one and install it for you. Its exports follow semver.']
      : methodBlocks(
          pkg,
          doc,
          packages.filter(({ kind }) => kind === 'method'),
        );
  return joinBlocks([`# ${pkg.name}`, doc.description, ...usage]);
}
