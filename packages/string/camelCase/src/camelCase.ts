import { upperFirstCharacter } from '@dashlet/characters';
import { plainWords } from '@dashlet/words';

/**
 * Runs the words of a text together, with a capital on each but the first. Accents and punctuation are dropped.
 *
 * @param [text] Prose, or an identifier in any style. By default, empty.
 * @returns The words as one identifier that begins with a small letter.
 * @see pascalCase, snakeCase, kebabCase, words
 * @keywords camel case, snake to camel, variable name, convert case
 * @example
 * camelCase('shipping-address'); // => 'shippingAddress'
 * camelCase('MAX_RETRY_COUNT'); // => 'maxRetryCount'
 * camelCase('Crème brûlée'); // => 'cremeBrulee'
 */
export function camelCase(text?: string | null): string {
  const words = plainWords(text);
  let joined = words.length > 0 ? words[0].toLowerCase() : '';
  for (let index = 1; index < words.length; index++)
    joined += upperFirstCharacter(words[index].toLowerCase());
  return joined;
}
