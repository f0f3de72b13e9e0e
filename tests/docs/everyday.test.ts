import { runInNewContext } from 'node:vm';
import dashlet from 'dashlet';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { EVERYDAY } from '../../scripts/differences/everyday.js';

function outcomeOf(code: string, library: object) {
  try {
    return runInNewContext(code, { ...library, URL, Buffer, Map, Set });
  } catch (error) {
    if (error.name !== 'TypeError') throw error;
    return 'throws';
  }
}

test.each(EVERYDAY)('$example gives what the page of differences says', (difference) => {
  for (const [name, library] of Object.entries({ lodash, dashlet })) {
    const stated = difference[name] === 'throws' ? 'throws' : outcomeOf(`(${difference[name]})`, {});
    expect(outcomeOf(difference.example, library), name).toEqual(stated);
  }
});
