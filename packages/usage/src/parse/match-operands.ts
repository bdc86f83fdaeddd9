import { type Operand, type Pattern, summaryOf } from '../pattern.js';
import { mistake, quote } from './mistakes.js';
import { follow, type State, statesOf } from './operand-states.js';
import { convert, convertOrRefuse } from './values.js';

type Value = string | number;

/** What a thread has taken so far, the last first. */
interface Taken {
  readonly operand: Operand;
  readonly before: Taken | undefined;
}

/** Gives each operand its name. `pattern` is what the options have left of the `whole` synopsis. */
export function matchOperands(
  pattern: Pattern,
  whole: Pattern,
  texts: readonly string[],
): Record<string, Value | Value[] | undefined> {
  const start = statesOf(pattern);
  const typed = match(start, texts, ({ kind }, text) => convert(text, kind) !== undefined);
  // If the number is right and a type is not, the second match finds which.
  const operands = Array.isArray(typed) ? typed : match(start, texts, () => true);
  if (!Array.isArray(operands)) throw operands;

  const { some, many } = summaryOf(whole, 'operand');
  const values = new Map([...some].map(key => [key, [] as Value[]]));
  operands.forEach(({ key, kind, label }, index) =>
    values.get(key)?.push(convertOrRefuse(texts[index] as string, kind, label)),
  );
  return Object.fromEntries(
    [...values].flatMap(([key, all]): [string, Value | Value[] | undefined][] => {
      if (many.has(key)) return [[key, all]];
      // An absent `<constructor>` must not read as Object's.
      return all.length > 0 || key in {} ? [[key, all[0]]] : [];
    }),
  );
}

/** Follows every way through the synopsis at once, the greediest first, so the time is linear in the operands. */
function match(
  start: State,
  texts: readonly string[],
  takes: (operand: Operand, text: string) => boolean,
): Operand[] | Error {
  let threads = follow<Taken | undefined>([[start, undefined]]);
  for (const text of texts) {
    threads = follow(
      threads.flatMap(([{ operand, next }, before]) =>
        operand && takes(operand, text)
          ? next.map((state): [State, Taken] => [state, { operand, before }])
          : [],
      ),
    );
    if (threads.length === 0) return mistake(`Unexpected operand ${quote(text)}.${hintFor(text)}`);
  }

  const finished = threads.find(([{ operand }]) => !operand);
  if (!finished) return mistake(`${threads.at(-1)?.[0].operand?.label} is required.`);
  const operands: Operand[] = [];
  for (let taken = finished[1]; taken; taken = taken.before) operands.push(taken.operand);
  return operands.reverse();
}

function hintFor(text: string): string {
  if (/^-./.test(text)) return ' It is not read as an option, because the options had ended.';
  return /^(true|false)$/.test(text) ? ' A flag takes no value.' : '';
}
