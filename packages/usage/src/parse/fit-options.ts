import type { Command } from '../commands.js';
import { mainNameOf, type Model } from '../model.js';
import { leavesOf, type Pattern } from '../pattern.js';
import { mistake } from './mistakes.js';
import type { Given } from './option-values.js';
import type { Scope } from './scope.js';

/** Why the options do not fit. `missing`: one of these would help. */
interface Misfit {
  readonly type: 'misfit';
  readonly message?: string;
  readonly missing?: readonly string[];
}

const NOTHING: Pattern = { type: 'sequence', items: [] };

/**
 * Holds the options that were given to the synopsis of one page, and gives what is left of it for the operands. Each
 * option has one place in a form, so every part is judged once, and nothing is tried again.
 */
export function fitOptions(model: Model, level: Command, scope: Scope, given: Given): Pattern | undefined {
  const page = model.pages.get(level)?.[0];
  if (!page?.grammar) return undefined;
  const named = new Set(leavesOf(page.grammar).flatMap(leaf => (leaf.type === 'options' ? leaf.keys : [])));
  const rest = page.options.map(({ key }) => key).filter(key => !named.has(key));
  // What a command further down has declared again is that command's to judge.
  const taken = new Set(
    page.options.filter(option => scope.byKey.get(option.key) !== option).map(({ key }) => key),
  );

  const nameOf = (key: string): string => String(mainNameOf(scope.byKey.get(key)?.names ?? []));
  const countOf = (key: string): number => (taken.has(key) ? 0 : (given.counts.get(key) ?? 0));
  const givenIn = (pattern: Pattern): Set<string> =>
    new Set(
      leavesOf(pattern)
        .flatMap(leaf => (leaf.type === 'rest' ? rest : leaf.type === 'options' ? leaf.keys : []))
        .filter(countOf),
    );

  const fit = (pattern: Pattern): Pattern | Misfit => {
    if (pattern.type === 'operand' || pattern.type === 'repeat' || pattern.type === 'divider') return pattern;
    if (pattern.type === 'rest') return NOTHING;
    if (pattern.type === 'options') {
      const { keys, min, max } = pattern;
      const count = keys.reduce((sum, key) => sum + countOf(key), 0);
      const names = keys.map(nameOf);
      if (count > max) return misfit(`${names[0]} can be given only ${max === 1 ? 'once' : `${max} times`}.`);
      if (count >= min || (count === 0 && keys.some(key => given.implied.has(key) || taken.has(key))))
        return NOTHING;
      return count > 0
        ? misfit(`${names[0]} must be given ${min} times.`)
        : { type: 'misfit', missing: names };
    }

    const wanted = givenIn(pattern);
    const parts = pattern.items.filter(
      part => pattern.type !== 'either' || givenIn(part).size === wanted.size,
    );
    if (parts.length === 0 && wanted.size > 0)
      return misfit(
        `${clashOf(pattern.items.map(givenIn), wanted).map(nameOf).join(' and ')} cannot be used together.`,
      );

    const results = parts.map(fit);
    const items = results.filter(result => result.type !== 'misfit');
    const misfits = results.filter(result => result.type === 'misfit');
    if (pattern.type === 'either') {
      return items.length > 0
        ? { type: 'either', items }
        : (misfits.findLast(it => it.message) ?? allMissing(misfits));
    }
    if (pattern.type === 'optional' && wanted.size === 0)
      return { type: 'optional', items: items.length > 0 ? items : [NOTHING] };
    return misfits[0] ?? { type: 'sequence', items };
  };

  const result = fit(page.grammar);
  if (result.type !== 'misfit') return result;
  const { message, missing = [] } = result;
  throw mistake(message ?? `${missing.length > 1 ? 'One of ' : ''}${missing.join(', ')} is required.`);
}

function misfit(message: string): Misfit {
  return { type: 'misfit', message };
}

function allMissing(misfits: readonly Misfit[]): Misfit {
  // A form that only asks for help is no way to mend a call.
  const names = [...new Set(misfits.flatMap(({ missing = [] }) => missing))];
  const useful = names.filter(name => !/^(-h|--help|--version)$/.test(name));
  return { type: 'misfit', missing: useful.length > 0 ? useful : names };
}

/** Two options that no choice has both of, or else all of them. */
function clashOf(choices: readonly Set<string>[], wanted: ReadonlySet<string>): string[] {
  for (const first of wanted) {
    const second = [...wanted].find(key => !choices.some(choice => choice.has(first) && choice.has(key)));
    if (second !== undefined) return [first, second];
  }
  return [...wanted];
}
