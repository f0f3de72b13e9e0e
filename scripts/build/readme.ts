import { readDoc } from '../workspace/jsdoc.js';
import type { Package } from '../workspace/packages.js';

function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``;
}

/** The README that npm shows for a package, made from its JSDoc. */
export function readmeOf(pkg: Package): string {
  const { description, examples } = readDoc(pkg);
  const usage =
    pkg.kind === 'internal'
      ? ['The `dashlet.*` packages share this one and install it for you. Its exports follow semver.']
      : [
          fenced('sh', `npm install ${pkg.name}`),
          fenced(
            'js',
            `import ${pkg.id} from '${pkg.name}';\n// or: const ${pkg.id} = require('${pkg.name}');`,
          ),
          ...examples.map((example) => fenced('js', example)),
          'Any other method in an example is a `dashlet.*` package too.',
        ];
  return `${[`# ${pkg.name}`, description, ...usage].join('\n\n')}\n`;
}
