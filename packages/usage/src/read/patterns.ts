// Builds patterns in the one shape that can be matched in linear time: within a call, each option has a single place.
import { partsOf, type Pattern, summaryOf } from '../pattern.js';

type Fault = (what: string) => Error;

export function either(items: Pattern[]): Pattern {
  return items.length === 1 ? (items[0] as Pattern) : { type: 'either', items };
}

export function optional(item: Pattern): Pattern {
  if (item.type === 'rest') return item;
  return item.type === 'options' && item.min <= 1 ? { ...item, min: 0 } : { type: 'optional', items: [item] };
}

export function sequence(parts: Pattern[], fault: Fault): Pattern {
  const items: Pattern[] = [];
  const placeOf = new Map<string, number>();
  for (const item of parts.flatMap(part => (part.type === 'sequence' ? part.items : [part]))) {
    const keys = optionKeysOf(item);
    const again = keys.find(key => placeOf.has(key));
    if (again === undefined) {
      for (const key of keys) placeOf.set(key, items.length);
      items.push(item);
      continue;
    }
    const place = placeOf.get(again) as number;
    const earlier = items[place];
    if (earlier?.type !== 'options' || item.type !== 'options' || String(earlier.keys) !== String(keys)) {
      throw fault(
        `names the option "${again}" in two groups of one form. Write a form for each way to call.`,
      );
    }
    items[place] = { ...item, min: earlier.min + item.min, max: earlier.max + item.max };
  }
  return items.length === 1 ? (items[0] as Pattern) : { type: 'sequence', items };
}

export function repeated(item: Pattern | undefined, fault: Fault): Pattern {
  if (!item) throw fault('has "..." with nothing before it to repeat.');
  if (item.type === 'rest') return item;
  const keys = optionKeysOf(item);
  if (keys.length === 0) return { type: 'repeat', items: [item] };
  if (isOneAtATime(item)) return { type: 'options', keys, min: mayBeEmpty(item) ? 0 : 1, max: Infinity };
  throw fault('repeats an option together with something else. Put "..." behind each by itself.');
}

function optionKeysOf(pattern: Pattern): string[] {
  return [...summaryOf(pattern, 'options').some];
}

function isOneAtATime(item: Pattern): boolean {
  if (item.type === 'options') return item.min <= 1;
  if (!('items' in item)) return false;
  return item.items.every(part => isOneAtATime(part) && (item.type !== 'sequence' || mayBeEmpty(part)));
}

function mayBeEmpty(item: Pattern): boolean {
  if (item.type === 'options') return item.min === 0;
  return item.type === 'optional' || partsOf(item)[item.type === 'either' ? 'some' : 'every'](mayBeEmpty);
}
