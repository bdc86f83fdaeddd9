import { builtin } from '../base/builtin.js';
import { declarerOf, peek } from '../base/look.js';
import { isSelfExplaining } from './brand.js';

// How deep Node looks into an uncaught error.
const NODE_DEPTH = 5;
// A `cause` getter may make a new error each time.
const MAX_CAUSES = 100;

/** The stack, the properties and every cause of a thrown value. */
export function describeError(error: unknown): string {
  if (isSelfExplaining(error)) return error.message;
  const { inspect } = builtin('node:util');
  const depth = Math.max(inspect.defaultOptions.depth ?? Infinity, NODE_DEPTH);
  const print = (customInspect: boolean): string | undefined =>
    attempt(() => inspect(error, { depth: depth + causesOf(error).length - 1, customInspect }));
  return print(true) ?? print(false) ?? 'A value was thrown that throws again when it is printed.';
}

/** A value on one short line, for use inside a message. */
export function describeValue(value: unknown): string {
  const options = { depth: 0, breakLength: Infinity, maxStringLength: 60 };
  return attempt(() => builtin('node:util').inspect(value, options)) ?? 'a value that cannot be printed';
}

export function messageOf(error: unknown): string {
  const message = peek(error, 'message');
  return typeof message === 'string' ? message : describeValue(error);
}

/** The one error as it is. Of several, none is lost. */
export function joinErrors(errors: readonly unknown[]): unknown {
  const all = [...new Set(errors)];
  return all.length === 1
    ? all[0]
    : new AggregateError(all, all.map(messageOf).join('\n'), { cause: all[0] });
}

/** The error itself, then its cause, and so on. */
function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (chain.size < MAX_CAUSES && declarerOf(link, 'cause')) chain.add(Reflect.get(link as object, 'cause'));
  }
  return [...chain];
}

function attempt(print: () => string): string | undefined {
  try {
    return print();
  } catch {
    return undefined;
  }
}
