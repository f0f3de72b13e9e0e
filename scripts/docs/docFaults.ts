import type { Doc, Parameter } from '../workspace/jsdoc.js';
import type { Overloads } from './declared.js';

/** An overload without the last parameters by which it accepts use as an iteratee. Users never pass those. */
function withoutGuard(overload: Overloads[number]): Overloads[number] {
  const names = overload.map(({ name }) => name).join(' ');
  if (/ (key|index) collection$/.test(names)) return overload.slice(0, -2);
  return names.endsWith(' guard') ? overload.slice(0, -1) : overload;
}

const FILLER = new Set('a an the to of is it its this that use used given value values'.split(' '));

/** Whether a description has at least two words that are neither filler nor in the name. */
function saysMoreThanName(name: string, description: string): boolean {
  const known = name.split(/\.|(?=[A-Z])/).map((word) => word.toLowerCase());
  const words = description.toLowerCase().match(/\w+/g) ?? [];
  return words.filter((word) => !FILLER.has(word) && !known.includes(word)).length >= 2;
}

/** The names that need a description: every parameter and option, but for those that a rest parameter stands for. */
function namesToDescribe(parameters: Parameter[], overloads: Overloads): Set<string> {
  const rests = overloads.flat().filter(({ isRest }) => isRest);
  const restAt = parameters
    .filter(({ name }) => !name.includes('.'))
    .findIndex(({ name }) => rests.some((rest) => rest.name === name));
  return new Set(
    overloads
      .map(withoutGuard)
      .flatMap((overload) =>
        restAt < 0 ? overload : overload.slice(0, restAt).filter(({ isRest }) => !isRest),
      )
      .flatMap(({ name, options }) => [name, ...options.map((key) => `${name}.${key}`)]),
  );
}

function parameterFaults({ parameters }: Doc, overloads: Overloads): string[] {
  const described = parameters.map(({ name }) => name);
  const declared = overloads.flat().map(({ name }) => name);
  return [
    ...[...namesToDescribe(parameters, overloads)]
      .filter((name) => !described.includes(name))
      .map((name) => `"${name}" has no @param`),
    ...parameters.flatMap(({ name, description }) => {
      if (!declared.includes(name.split('.')[0])) return `@param ${name} is in no signature`;
      return saysMoreThanName(name, description) ? [] : `@param ${name} says no more than its name`;
    }),
  ];
}

/** What a method's JSDoc lacks. `methods` are the names that `@see` may give. */
export function docFaults(doc: Doc, overloads: Overloads, methods: readonly string[]): string[] {
  return [
    ...parameterFaults(doc, overloads),
    ...(overloads.length > 0 && doc.returns === '' ? ['there is no @returns'] : []),
    ...(doc.keywords.length === 0 ? ['there is no @keywords'] : []),
    ...(doc.related.length === 0 ? ['there is no @see'] : []),
    ...doc.related.filter((name) => !methods.includes(name)).map((name) => `@see ${name} is not a method`),
  ];
}

/** The call line finds the rest parameter in the text of the source. The compiler must agree with it. */
export function restFaults(shown: string | undefined, { parameters }: Doc, overloads: Overloads): string[] {
  const rests = overloads
    .flat()
    .filter(({ isRest }) => isRest)
    .map(({ name }) => name);
  const declared = parameters.find(({ name }) => rests.includes(name))?.name;
  return shown === declared
    ? []
    : [
        `the call line takes ${shown ?? 'nothing'} for the rest parameter, and the signatures ${declared ?? 'nothing'}`,
      ];
}
