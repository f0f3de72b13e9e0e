import { listMethods } from '../../scripts/workspace/packages.js';

export const methods = listMethods();

/** Loads one method from its source. */
export async function loadMethod(name: string): Promise<any> {
  const method = methods.find(({ id }) => id === name);
  if (!method) throw new Error(`There is no method named ${name}`);
  return (await import(method.entry))[name];
}
