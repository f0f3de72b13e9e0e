import { parse } from 'acorn';

/** What instrumented code calls, under the name `REPORTER`. */
export interface Reporter {
  value: (source: string, value: unknown) => void;
  thrown: (source: string, error: unknown) => void;
}

export const REPORTER = '$reporter';

/**
 * Rewrites an example so that each top-level expression reports its value. Assignments stay silent, as does an
 * `undefined` that no `// =>` comment asks for. After a line marked `// throws`, the example carries on.
 */
export function instrument(example: string): string {
  const { body } = parse(example, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true });
  const statements = body.map((statement) => {
    const original = example.slice(statement.start, statement.end);
    if (statement.type !== 'ExpressionStatement') return original;
    const claim = /^[ \t]*\/\/ (=>|throws)/.exec(example.slice(statement.end))?.[1];
    if (!claim && statement.expression.type === 'AssignmentExpression') return original;

    const expression = original.replace(/;$/, '');
    const source = JSON.stringify(expression);
    const condition = claim ? '' : 'if ($value !== undefined)';
    const report = `{ const $value = (${expression}\n); ${condition} ${REPORTER}.value(${source}, $value); }`;
    return claim === 'throws'
      ? `try ${report} catch (error) { ${REPORTER}.thrown(${source}, error); }`
      : report;
  });
  return statements.join(';\n');
}
