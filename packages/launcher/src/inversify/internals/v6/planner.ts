import type { Binding, Class, Constraints, Injection } from '../../adapter.js';
import { undeclaredParameter, undefinedId } from '../../inspect/binding-faults.js';
import type { Autobound, Nesting, Planner, Reading } from '../../inspect/planner.js';
import { isBuiltInType } from '../decorators.js';
import type { Adapter6 } from './adapter.js';
import { autobound6 } from './autobind.js';
import type { Binding6 } from './binding.js';
import { faultOfBinding, faultOfClass } from './faults.js';
import { legacyRequest, readTags } from './injections.js';
import { TargetReader } from './targets.js';

export class Planner6 implements Planner {
  readonly hasMiddleware: boolean;
  readonly #adapter: Adapter6;
  readonly #targets: TargetReader;

  constructor(adapter: Adapter6) {
    this.hasMiddleware = Boolean(adapter.container._middleware);
    this.#adapter = adapter;
    this.#targets = new TargetReader(adapter.container);
  }

  read(binding: Binding6): Reading {
    const { kind, code } = binding;
    const isClass = kind === 'class' && typeof code === 'function';
    const { injections, fault } = isClass
      ? this.#readClass(code as Class)
      : { injections: kind === 'class' ? [] : binding.injections(), fault: undefined };
    if (binding.isSingleton && binding.cached()) return { injections, isBuilt: true };
    return { injections, fault: fault ?? faultOfBinding(binding) };
  }

  // All but a class are functions that ask the container, `toService` too.
  nestingOf({ kind }: Binding): Nesting {
    return kind === 'class' ? 'below' : 'apart';
  }

  fits({ raw }: Binding6, request: Constraints): boolean | undefined {
    const targetOf = (injection: Injection): object => injection.target ?? this.#targets.ofLookup(injection);
    const asked = { forContext: false };
    const context = {
      container: this.#adapter.container,
      targetOf,
      onContext: () => (asked.forContext = true),
    };
    try {
      return raw.constraint(legacyRequest(request, raw, context.container, context));
    } catch (error) {
      // In a run, the context has a plan, and whatever middleware has put there.
      if (asked.forContext) return undefined;
      throw error;
    }
  }

  constraintOf({ raw }: Binding6): object {
    return raw.constraint;
  }

  autobindFirst({ id }: Injection): Autobound | undefined {
    const binding = autobound6(this.#adapter, id, []);
    return binding && { binding, level: 0 };
  }

  autobindLast(): undefined {
    return undefined;
  }

  passesOptionalOn(): boolean {
    return false;
  }

  allowsRepeatedId(): boolean {
    return true;
  }

  #readClass(type: Class): Reading {
    try {
      const undeclared = this.#undeclaredParametersOf(type);
      const injections = this.#targets.ofClass(type).map((target): Injection => {
        const { serviceIdentifier: id, metadata: tags } = target;
        const index = isBuiltInType(id) ? undeclared.shift() : undefined;
        const ifUnbound = index === undefined ? undefined : undeclaredParameter(type, index);
        return { ...readTags(tags, id)[0], id, target, ifUnbound };
      });
      const defined = injections.filter(({ id }) => (id as unknown) !== undefined);
      return {
        injections: defined,
        fault: defined.length < injections.length ? undefinedId(type) : undefined,
      };
    } catch (error) {
      return { injections: [], fault: faultOfClass(type, error) };
    }
  }

  /** The indices of those for which Inversify asks for `Object`, `String` or the like. */
  #undeclaredParametersOf(type: Class): number[] {
    const { compilerGeneratedMetadata: types = [], userGeneratedMetadata: tagged } =
      this.#adapter.container._metadataReader.getConstructorMetadata(type);
    const isDeclared = (index: number): boolean =>
      (tagged[index] ?? []).some(
        ({ key }) => key === 'inject' || key === 'multi_inject' || key === 'unmanaged',
      );
    return types.flatMap((it, index) => (isBuiltInType(it) && !isDeclared(index) ? [index] : []));
  }
}
