import { leavesOf, type Operand, type Pattern, summaryOf } from '../pattern.js';
import { mistake, quote } from './mistakes.js';
import { DIVIDER, follow, type State, statesOf } from './operand-states.js';
import { convert, convertOrRefuse } from './values.js';

type Value = string | number;
type Takes = (operand: Operand, text: string) => boolean;

/** What a thread has taken so far, the last first. */
interface Taken {
  readonly operand: Operand;
  readonly before: Taken | undefined;
}

/** Gives each operand its name. `pattern` is what the options have left of the `whole` synopsis, and `dividedAt` operands stand before a `--`. */
export function matchOperands(
  pattern: Pattern,
  whole: Pattern,
  texts: readonly string[],
  dividedAt: number | undefined,
): Record<string, Value | Value[] | undefined> {
  const divides = dividedAt !== undefined && leavesOf(whole).some(({ type }) => type === 'divider');
  const start = statesOf(pattern, divides);
  // A `--` that fits no divider of the synopsis has only ended the options.
  const inputs = divides
    ? [[...texts.slice(0, dividedAt), undefined, ...texts.slice(dividedAt)], texts]
    : [texts];
  const attempts: Takes[] = [({ kind }, text) => convert(text, kind) !== undefined, () => true];
  let operands: Operand[] | Error | undefined;
  // If the number is right and a type is not, the second attempt finds which.
  for (const input of inputs)
    for (const takes of attempts) if (!Array.isArray(operands)) operands = match(start, input, takes);
  if (!Array.isArray(operands))
    throw divides ? (match(start, inputs[0] ?? [], () => true) as Error) : (operands as Error);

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

/** Is there room for all of these operands? More may be needed. */
export function hasRoomFor(pattern: Pattern, texts: readonly string[]): boolean {
  let threads = follow([[statesOf(pattern), undefined]]);
  for (let count = 0; count < texts.length; count++)
    threads = follow(
      threads.flatMap(([{ next }]) => next.map((state): [State, undefined] => [state, undefined])),
    );
  return threads.length > 0;
}

/** Follows every way through the synopsis at once, the greediest first, so the time is linear in the operands. */
function match(start: State, texts: readonly (string | undefined)[], takes: Takes): Operand[] | Error {
  let threads = follow<Taken | undefined>([[start, undefined]]);
  for (const text of texts) {
    const fits = (operand: Operand): boolean =>
      text === undefined ? operand === DIVIDER : operand !== DIVIDER && takes(operand, text);
    const before = threads;
    threads = follow(
      threads.flatMap(([{ operand, next }, taken]) =>
        operand && fits(operand)
          ? next.map((state): [State, Taken] => [state, { operand, before: taken }])
          : [],
      ),
    );
    if (threads.length > 0) continue;
    if (text !== undefined) return mistake(`Unexpected operand ${quote(text)}.${hintFor(text)}`);
    const label = before.at(-1)?.[0].operand?.label;
    return mistake(label ? `${label} is required before --.` : 'Unexpected --.');
  }

  const finished = threads.find(([{ operand }]) => !operand);
  if (!finished) return mistake(`${threads.at(-1)?.[0].operand?.label} is required.`);
  const operands: Operand[] = [];
  for (let taken = finished[1]; taken; taken = taken.before) operands.push(taken.operand);
  return operands.filter(operand => operand !== DIVIDER).reverse();
}

function hintFor(text: string): string {
  if (/^-./.test(text)) return ' It is not read as an option, because the options had ended.';
  return /^(true|false)$/.test(text) ? ' A flag takes no value.' : '';
}
