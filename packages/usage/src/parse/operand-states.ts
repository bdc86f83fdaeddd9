import type { Operand, Pattern } from '../pattern.js';

/** A place in a synopsis. It takes an operand, or only leads on, the preferred way first. The end has neither. */
export interface State {
  readonly operand?: Operand;
  readonly next: State[];
}

/** Stands for `--` among the operands. */
export const DIVIDER: Operand = { type: 'operand', key: '--', label: '--', kind: 'text' };

/** The first state of a pattern, of which only the operands count. If it `divides`, so does `--`. */
export function statesOf(pattern: Pattern, divides = false, after: State = { next: [] }): State {
  switch (pattern.type) {
    case 'operand':
      return { operand: pattern, next: [after] };
    case 'divider':
      return divides ? { operand: DIVIDER, next: [after] } : after;
    case 'sequence':
      return pattern.items.reduceRight((next, item) => statesOf(item, divides, next), after);
    case 'either':
      return { next: pattern.items.map(item => statesOf(item, divides, after)) };
    case 'optional':
      return { next: [...pattern.items.map(item => statesOf(item, divides, after)), after] };
    case 'repeat': {
      const again: State = { next: [] };
      const first = statesOf({ type: 'sequence', items: pattern.items }, divides, again);
      again.next.push(first, after);
      return first;
    }
    default:
      return after;
  }
}

/** Moves each thread on to the states that take an operand, and to the end. The first to reach a state keeps it. */
export function follow<Load>(threads: readonly [State, Load][]): [State, Load][] {
  const seen = new Set<State>();
  const reached: [State, Load][] = [];
  for (const [first, load] of threads) {
    const pending = [first];
    for (let state = pending.pop(); state; state = pending.pop()) {
      if (seen.has(state)) continue;
      seen.add(state);
      if (state.operand || state.next.length === 0) reached.push([state, load]);
      else pending.push(...state.next.toReversed());
    }
  }
  return reached;
}
