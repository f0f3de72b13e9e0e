import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../workspace/packages.js';
import { formatted } from './format.js';

export interface Signature {
  /** The method's overloads, or its constant and the interface that types it. */
  declarations: string;
  /** The other types that its file declares, which may be none. */
  types: string;
}

/** The compiler starts each statement, and the comment above it, in the first column. */
const STATEMENT = /^(?:\/\*\*[^]*?\*\/\n)?(\w.*(?:\n[ }\])].*)*)/gm;

/** Splits the declaration file of the method `id` into the parts that its page shows. */
export async function readSignature(id: string, declarationFile: string): Promise<Signature> {
  const statements = [...declarationFile.matchAll(STATEMENT)]
    .map((match) => match[1].replace(/^(?:export )?(?:declare )?/, ''))
    .filter((statement) => /^(?:function|const|type|interface) \w/.test(statement));
  const nameOf = (statement: string): string | undefined => /^\w+ (\w+)/.exec(statement)?.[1];
  const ownType = new RegExp(`const ${id}: (\\w+);`).exec(declarationFile)?.[1];
  const isMain = (statement: string): boolean => [id, ownType].includes(nameOf(statement));
  const print = (parts: string[]): Promise<string> =>
    formatted(`${id}.d.ts`, parts.join('\n\n'), { printWidth: 76 });

  if (!statements.some(isMain)) throw new Error(`The declarations of ${id} do not declare it`);
  return {
    declarations: await print(statements.filter(isMain)),
    types: await print(statements.filter((statement) => !isMain(statement))),
  };
}

/** The signature of a built method. */
export function signatureOf({ id, directory }: Package): Promise<Signature> {
  return readSignature(id, readFileSync(join(directory, 'dist', `${id}.d.ts`), 'utf8'));
}
