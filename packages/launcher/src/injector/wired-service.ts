import { nameOf } from '../ids/names.js';
import type { Hook, Service } from '../lifecycle/service.js';
import { closeScope } from '../wiring/scope.js';
import { isWrap, type WiredBinding } from '../wiring/steps.js';

/** A service of a wiring. */
export class WiredService implements Service {
  readonly binding: WiredBinding;
  readonly value: unknown;
  readonly #isInScope: boolean;

  constructor(binding: WiredBinding, value: unknown, isInScope: boolean) {
    this.binding = binding;
    this.value = value;
    this.#isInScope = isInScope;
  }

  get name(): string {
    return nameOf(this.binding.id);
  }

  get isBorrowed(): boolean {
    return this.binding.kind === 'value' || (this.binding.kind === 'built' && this.binding.release === false);
  }

  get isWrap(): boolean {
    return isWrap(this.binding);
  }

  hooks(): Hook[] {
    const { binding, value } = this;
    if (binding.kind === 'scope') return [() => closeScope(value)];
    if (binding.kind !== 'built' || !binding.release) return [];
    const { release } = binding;
    // A function that exists already may have a second parameter of its own, so only a scope passes one.
    return [this.#isInScope ? outcome => release(value, outcome) : () => release(value)];
  }
}
