import { builtin } from '../process/builtin.js';

const USUAL_DEPTH = 2;

/** The stack, the properties and every cause of a thrown value. */
export function describeError(error: unknown): string {
  try {
    return builtin('node:util').inspect(error, { depth: USUAL_DEPTH + causesOf(error).length - 1 });
  } catch {
    return 'A value was thrown that throws again when it is printed.';
  }
}

/** A value on one short line, for use inside a message. */
export function describeValue(value: unknown): string {
  return builtin('node:util').inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 60 });
}

/** The error itself, then its cause, and so on. */
export function causesOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    if (link instanceof Object && 'cause' in link) chain.add(link.cause);
  }
  return [...chain];
}
