import { createLibrary, type Library } from './library.js';
import * as methods from './methods.js';

function createWhole(): Library {
  const library = createLibrary(methods);
  library.templateSettings = methods.templateSettings;
  methods.templateSettings.imports._ = library;
  return library;
}

/** `_` with every method: the default export of lodash-es. */
export const whole: Library = /* @__PURE__ */ createWhole();
