import type { ServiceId } from '../ids/identifier.js';
import type { WiredBinding } from './steps.js';

export type Builder = (...args: unknown[]) => unknown;

/** An Inversify container, of version 7 or later. */
export interface BindTarget {
  bind(id: never): unknown;
}

interface BindSyntax {
  toConstantValue(value: unknown): unknown;
  toService(id: ServiceId | undefined): unknown;
  toResolvedValue(
    build: Builder,
    dependencies: readonly ServiceId[],
  ): {
    inTransientScope(): unknown;
    inSingletonScope(): { onDeactivation(hook: (value: unknown) => unknown): unknown };
  };
}

/** Says the same in Inversify's terms. */
export function bindAll(
  bindings: readonly WiredBinding[],
  container: BindTarget,
  guard = (build: Builder): Builder => build,
): void {
  for (const binding of bindings) {
    const syntax = container.bind(binding.id as never) as BindSyntax;
    if (!('toResolvedValue' in syntax))
      throw new TypeError('bindTo() needs a container of Inversify 7 or later.');

    if (binding.kind === 'value') syntax.toConstantValue(binding.value);
    else if (binding.kind === 'alias') syntax.toService(binding.dependencies[0]);
    else {
      const scopes = syntax.toResolvedValue(guard(binding.build), binding.dependencies);
      if (binding.isTransient) scopes.inTransientScope();
      else if (binding.release) scopes.inSingletonScope().onDeactivation(binding.release);
      else scopes.inSingletonScope();
    }
  }
}
