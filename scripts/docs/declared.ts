// TypeScript 7 has no compiler API for scripts, so the oldest supported compiler reads the signatures.
import { join } from 'node:path';
import ts from 'typescript-5.0';
import { ROOT, type Package } from '../workspace/packages.js';

export interface DeclaredParameter {
  name: string;
  isRest: boolean;
  /** The keys of its type, if it is named `options`. */
  options: string[];
}

/** The parameters of each of a method's overloads. A value that cannot be called has none. */
export type Overloads = DeclaredParameter[][];

function compilerOptions(root: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.paths.json'), ts.sys.readFile);
  return {
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2020.d.ts'],
    types: [],
    strict: true,
    baseUrl: root,
    paths: config.compilerOptions.paths,
  };
}

function describe(checker: ts.TypeChecker, parameter: ts.Symbol): DeclaredParameter {
  const { name, valueDeclaration } = parameter;
  const isRest = !!valueDeclaration && ts.isParameter(valueDeclaration) && !!valueDeclaration.dotDotDotToken;
  if (name !== 'options') return { name, isRest, options: [] };
  const declared = checker.getTypeOfSymbol(parameter);
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const objects = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  return { name, isRest, options: objects.flatMap((each) => each.getProperties().map((key) => key.name)) };
}

/** The signatures that callers see, by the method's name. */
export function readOverloads(methods: Package[], root: string = ROOT): Map<string, Overloads> {
  const program = ts.createProgram(
    methods.map(({ entry }) => entry),
    compilerOptions(root),
  );
  const checker = program.getTypeChecker();
  return new Map(
    methods.map(({ id, entry }) => {
      const file = program.getSourceFile(entry);
      const module = file && checker.getSymbolAtLocation(file);
      const method = module && checker.tryGetMemberInModuleExports(id, module);
      if (!method) throw new Error(`${entry} does not export ${id}`);
      const signatures = checker.getTypeOfSymbol(method).getCallSignatures();
      return [id, signatures.map(({ parameters }) => parameters.map((each) => describe(checker, each)))];
    }),
  );
}
