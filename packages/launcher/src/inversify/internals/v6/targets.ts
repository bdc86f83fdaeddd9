// The releases of Inversify 6 read a class by different rules. So its own planner is asked, on a container of ours.
import type { ServiceId } from '../../../ids/identifier.js';
import type { Class, Injection } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import type { RawBinding, RawContainer, Tags } from './shapes.js';

/** What a constraint finds in `request.target`. */
export interface Target {
  readonly serviceIdentifier: ServiceId;
  readonly metadata: Tags;
}

interface PlannedRequest {
  readonly target: Target;
  readonly childRequests: readonly PlannedRequest[];
}

interface Scratch extends RawContainer {
  bind(id: symbol): { to(type: Class): unknown; toConstantValue(value: unknown): unknown };
  applyMiddleware(middleware: (next: (args: object) => unknown) => (args: object) => unknown): void;
}

const [SUBJECT, ANYTHING] = [Symbol('subject'), Symbol('anything')];

export class TargetReader {
  readonly #scratch: Scratch;
  readonly #subject: RawBinding;

  constructor(container: RawContainer) {
    const Base = basePrototypeOf(container).constructor as new (options: object) => Scratch;
    const scratch = (this.#scratch = new Base({ ...container.options, autoBindInjectable: false }));
    scratch._metadataReader = container._metadataReader;
    scratch.bind(SUBJECT).to(Object);
    scratch.bind(ANYTHING).toConstantValue(true);

    // One constant answers every id, so that a plan ends at the class's own dependencies.
    const bindings = scratch._bindingDictionary.getMap();
    this.#subject = bindings.get(SUBJECT)?.[0] as RawBinding;
    Object.assign(scratch._bindingDictionary, {
      hasKey: () => true,
      get: (id: unknown) => bindings.get(id === SUBJECT ? SUBJECT : ANYTHING),
    });
    // The interceptor is called between planning and building, and only a throw keeps the second from following.
    const contextInterceptor = (context: { plan: { rootRequest: PlannedRequest } }): never => {
      throw new Planned(context.plan.rootRequest);
    };
    scratch.applyMiddleware(next => args => next({ ...args, contextInterceptor }));
  }

  /** One for each parameter and property that is injected. Throws what Inversify throws for this class. */
  ofClass(type: Class): Target[] {
    this.#subject.implementationType = type;
    return this.#plan({ id: SUBJECT }).childRequests.map(({ target }) => target);
  }

  /** For a call of `get` or one of its kind. */
  ofLookup(injection: Injection): Target {
    return this.#plan(injection).target;
  }

  #plan({ id, name, isMultiple = false }: Injection): PlannedRequest {
    const tag = name === undefined ? {} : { key: 'named', value: name };
    try {
      this.#scratch._get({
        serviceIdentifier: id,
        isMultiInject: isMultiple,
        avoidConstraints: false,
        ...tag,
      });
    } catch (thrown) {
      if (thrown instanceof Planned) return thrown.request;
      throw thrown;
    }
    throw new Error('it has not called the interceptor of its middleware');
  }
}

class Planned extends Error {
  readonly request: PlannedRequest;

  constructor(request: PlannedRequest) {
    super();
    this.request = request;
  }
}
