import lodash from 'lodash';
import { afterAll, beforeAll, describe, test, vi } from 'vitest';
import { loadMethod } from '../support/library.js';
import { inTheZoo } from '../support/zoo.js';
import { caseFiles } from './caseFiles.js';
import { assertParity } from './compare.js';
import { excusesFor } from './excuses/index.js';

/** In the other files, a case's own `run` reads its arguments as a script, or they hold no objects. */
const TAKES_DATA = /\/(?:array|array-sets|collection|deep|lang|math|paths|reading|writing)\.cases/;

// Vue warns of each write to a read-only object, and MobX of reads past the end of an array.
beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterAll(() => void vi.restoreAllMocks());

describe.each(Object.entries(caseFiles).filter(([file]) => TAKES_DATA.test(file)))('%s', (_, cases) => {
  // `sum` agrees with lodash 4 on lists of numbers only.
  for (const [name, list] of Object.entries(cases).filter(([each]) => each !== 'sum')) {
    [list].flat().forEach(({ args, run }, index) => {
      test(`${name} agrees with lodash on real values (${index + 1})`, async () => {
        const parityCase = { args: inTheZoo(args), run, share: 0.5 };
        assertParity(lodash[name], await loadMethod(name), parityCase, excusesFor(name));
      });
    });
  }
});
