import { addToWrappers, createLibrary, type Library } from './library.js';
import * as methods from './methods.js';
import { commit, next, plant, toIterator } from './wrappers/members.js';
import { wrapperSlice } from './wrappers/slice.js';

function createWhole(): Library {
  const library = createLibrary(methods);
  addToWrappers({ commit, next, plant, slice: wrapperSlice });
  library.prototype[Symbol.iterator] = toIterator;
  methods.templateSettings.imports._ = library;
  return library;
}

/** `_` with every method: the default export of lodash-es. */
export const whole: Library = /* @__PURE__ */ createWhole();
