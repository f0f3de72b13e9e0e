// How a method is called, in the words of its JSDoc. The site and the npm README share this text.
import { readFileSync } from 'node:fs';
import { importedPackages } from '../workspace/imports.js';
import type { Doc, Parameter } from '../workspace/jsdoc.js';
import type { Package } from '../workspace/packages.js';
import { code, fenced } from './markdown.js';

const isOption = ({ name }: Parameter): boolean => name.includes('.');

/** The source that holds a method's signatures: its own, and for an alias that of the method it stands for. */
function signatureSource(method: Package, methods: Package[]): string {
  const source = readFileSync(method.entry, 'utf8');
  if (source.includes(`export function ${method.id}`))
    return source.replace(/^ {2}(?:const|let|return) .*$/gm, '');
  const imported = importedPackages(method);
  const originals = methods.filter(({ name }) => imported.includes(name));
  return [source, ...originals.map(({ entry }) => readFileSync(entry, 'utf8'))].join('\n');
}

/** The name of the parameter that stands for any number of arguments, if the method has one. */
export function restParameter(method: Package, { parameters }: Doc, methods: Package[]): string | undefined {
  const source = signatureSource(method, methods);
  return parameters.find((each) => !isOption(each) && source.includes(`...${each.name}:`))?.name;
}

function spelled({ name, isOptional }: Parameter, rest: string | undefined): string {
  if (name === rest) return `...${name}`;
  return isOptional ? `${name}?` : name;
}

/** A plain call, such as `get(object, path, fallback?)`. A value that is not called is only named. */
export function callLine(method: Package, doc: Doc, methods: Package[]): string {
  if (doc.returns === '') return method.id;
  const rest = restParameter(method, doc, methods);
  const names = doc.parameters.filter((each) => !isOption(each)).map((each) => spelled(each, rest));
  return `${method.id}(${names.join(', ')})`;
}

/** The call line, then each parameter with its options under it, then the result. */
export function usageBlocks(method: Package, doc: Doc, methods: Package[]): string[] {
  const items = doc.parameters.map(
    (each) => `${isOption(each) ? '  ' : ''}- ${code(each.name.replace(/^\w+\./, ''))}: ${each.description}`,
  );
  return [
    fenced('js', callLine(method, doc, methods)),
    ...(items.length > 0 ? [items.join('\n')] : []),
    ...(doc.returns === '' ? [] : [`**Returns:** ${doc.returns}`]),
  ];
}

/** The other methods that a method's examples call or pass. Text, comments, members and local names don't count. */
export function othersInExamples({ id }: Package, { examples }: Doc, methods: Package[]): Package[] {
  const text = examples.join('\n').replace(/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|\/\/.*/g, '');
  const declarations =
    text.match(/\b(?:const|let|class|function) (?:\w+|[[{][^=]*)|\([^()]*\) (?:=>|\{)|\b\w+ =>/g) ?? [];
  const local = new Set(declarations.join(' ').match(/\w+/g));
  const used = new Set(text.match(/(?<![\w.]|\.\s+)\w+(?![\w:]|\([^()]*\) \{)/g));
  return methods.filter(
    (each) => each.id !== id && used.has(each.id) && !local.has(each.id) && !(each.id in globalThis),
  );
}
