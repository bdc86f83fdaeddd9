// What strict mode refuses, where the lenient reader would guess.
import { mainNameOf, type Option } from '../model.js';
import { toBoolean } from '../parse/values.js';
import { documentError, type Line } from './lines.js';
import type { Head } from './option-head.js';

export function checkHead({ names, placeholder, rest }: Head, { number, text }: Line): void {
  if (/^-[^ ,-][^ ,], +--/.test(text)) {
    throw documentError(
      number,
      `"${text.slice(0, 3)}" is no option. A short name is one letter, so leave it out.`,
    );
  }
  if (/^(?:,?$|,? {2}| [([]\w+[:=,)\]]| [([]default )/i.test(rest)) return;
  if (placeholder && /^ (?![A-Z]+\b)\p{L}/u.test(rest) && !text.startsWith(`${names[0]}=`)) return;
  throw documentError(
    number,
    `"${text}" begins like an option, but "${rest.trim().split(' ')[0]}" is neither its one value nor its description. ` +
      'Write a value as <name>, and put two spaces before the description. If this is prose, begin it with another word.',
  );
}

export function checkDefault({ arity, repeats, fallback, description, names, line }: Option): void {
  const name = mainNameOf(names);
  const unread = fallback ? undefined : /[([]defaults? (?:is |to )?([^)\]]+)/i.exec(description)?.[1];
  if (unread)
    throw documentError(
      line,
      `the default of ${name} is not read. Write (default: ${unread}). If a user could not type that, say it without brackets.`,
    );
  if (!fallback || (fallback.variable && !fallback.isProse)) return;

  const isFlag = arity === 'flag' && !repeats;
  if (isFlag ? toBoolean(fallback.text) !== undefined && !fallback.variable : !fallback.isProse) return;
  const fix = isFlag ? 'Write true or false' : 'If that is the very value, put it in quotes';
  const text = fallback.variable ? `$${fallback.variable}…` : fallback.text;
  throw documentError(
    line,
    `the default of ${name}, "${text}", is prose. ${fix}. Otherwise say it without "default:".`,
  );
}
