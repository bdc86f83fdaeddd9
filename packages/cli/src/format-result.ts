/** A string as it is, an object as JSON, and anything else as JavaScript spells it. */
export function formatResult(result: unknown): string {
  const json =
    typeof result === 'object' ? (JSON.stringify(result, replacer(), 2) as string | undefined) : undefined;
  return json ?? String(result);
}

/** Handles what JSON would refuse, or would silently turn into `{}`. */
function replacer(): (this: unknown, key: string, value: unknown) => unknown {
  const ancestors: { original: unknown; written: unknown }[] = [];
  return function (_key, original) {
    if (typeof original === 'bigint') return String(original);
    if (typeof original !== 'object' || original === null) return original;

    while (ancestors.length > 0 && ancestors.at(-1)?.written !== this) ancestors.pop();
    if (ancestors.some(ancestor => ancestor.original === original)) return '[Circular]';
    const written = asPlainData(original);
    ancestors.push({ original, written });
    return written;
  };
}

function asPlainData(value: object): unknown {
  if (value instanceof Set) return [...value];
  if (value instanceof Map)
    return [...value.keys()].every(key => typeof key === 'string') ? Object.fromEntries(value) : [...value];
  if (value instanceof RegExp) return String(value);
  return value instanceof Error ? { ...value, name: value.name, message: value.message } : value;
}
