/** The methods that end an implicit chain, besides those named `is…`: lodash's, then their kin among the others. */
// oxfmt-ignore
export const ENDINGS = [
  'add', 'attempt', 'camelCase', 'capitalize', 'ceil', 'clamp', 'clone', 'cloneDeep', 'cloneDeepWith', 'cloneWith',
  'conformsTo', 'deburr', 'defaultTo', 'divide', 'each', 'eachRight', 'endsWith', 'eq', 'escape', 'escapeRegExp',
  'every', 'find', 'findIndex', 'findKey', 'findLast', 'findLastIndex', 'findLastKey', 'first', 'floor', 'forEach',
  'forEachRight', 'forIn', 'forInRight', 'forOwn', 'forOwnRight', 'get', 'gt', 'gte', 'has', 'hasIn', 'head',
  'identity', 'inRange', 'includes', 'indexOf', 'invoke', 'join', 'kebabCase', 'last', 'lastIndexOf', 'lowerCase',
  'lowerFirst', 'lt', 'lte', 'max', 'maxBy', 'mean', 'meanBy', 'min', 'minBy', 'multiply', 'noop', 'now', 'nth',
  'pad', 'padEnd', 'padStart', 'parseInt', 'random', 'reduce', 'reduceRight', 'repeat', 'replace', 'result', 'round',
  'sample', 'size', 'snakeCase', 'some', 'sortedIndex', 'sortedIndexBy', 'sortedIndexOf', 'sortedLastIndex',
  'sortedLastIndexBy', 'sortedLastIndexOf', 'startCase', 'startsWith', 'stubArray', 'stubFalse', 'stubObject',
  'stubString', 'stubTrue', 'subtract', 'sum', 'sumBy', 'template', 'times', 'toFinite', 'toInteger', 'toLength',
  'toLower', 'toNumber', 'toSafeInteger', 'toString', 'toUpper', 'trim', 'trimEnd', 'trimStart', 'truncate',
  'unescape', 'uniqueId', 'upperCase', 'upperFirst',

  'factorial', 'findBy', 'findWhere', 'limitWords', 'maxKeyBy', 'median', 'minKeyBy', 'none', 'pascalCase', 'phone',
  'plural', 'product', 'stringify', 'titleCase', 'toBoolean', 'wrapAround',

  'capitalizeWords', 'constantCase', 'dedent', 'invariant', 'percentile', 'pipe', 'sentenceCase', 'slugify',
  'stableStringify', 'standardDeviation', 'variance', 'walk',
  // These give promises. A chain is no thenable, so awaiting one would never start the work.
  'attemptAsync', 'filterAsync', 'forEachAsync', 'mapAsync', 'retry', 'sleep', 'withTimeout',
] as const;
