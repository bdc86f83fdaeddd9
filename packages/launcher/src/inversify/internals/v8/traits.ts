// Where the releases of Inversify 7 and 8 plan differently. A container does not know its version, so a new one is tried.
import type { Constraints } from '../../adapter.js';
import { basePrototypeOf } from '../base-class.js';
import { metadata } from '../metadata.js';
import { INCOMPLETE } from './injections.js';
import { CLASS_METADATA } from './shapes.js';

interface Constrainable {
  when(fits: (request: Constraints) => boolean): unknown;
}

interface Tried {
  bind(id: string): {
    to(type: object): unknown;
    toService(id: string): unknown;
    toConstantValue(value: unknown): Constrainable;
    toResolvedValue(build: () => unknown, needs: object[]): Constrainable;
  };
  get(id: string, options?: object): unknown;
}

/** Each throws on a version that lacks the trait. */
const TRIALS = {
  nestsAliases(container: Tried): void {
    container.bind('alias').toService('it');
    container
      .bind('it')
      .toConstantValue(1)
      .when(({ serviceIdentifier }) => serviceIdentifier === 'it');
    container.get('alias');
  },
  passesOptionalOn(container: Tried): void {
    container.bind('alias').toService('it');
    container.get('alias', { optional: true });
  },
  allowsIncompleteProperty(container: Tried): void {
    class Subject {}
    const properties = new Map([['it', { kind: INCOMPLETE, tags: new Map() }]]);
    const lifecycle = { postConstructMethodNames: new Set(), preDestroyMethodNames: new Set() };
    metadata.defineMetadata?.(CLASS_METADATA, { constructorArguments: [], properties, lifecycle }, Subject);
    container.bind('it').to(Subject);
    container.get('it');
  },
  allowsRepeatedId(container: Tried): void {
    container
      .bind('it')
      .toResolvedValue(() => 1, [{ serviceIdentifier: 'it', name: 'inner' }])
      .when(({ name }) => name === undefined);
    container
      .bind('it')
      .toConstantValue(1)
      .when(({ name }) => name === 'inner');
    container.get('it');
  },
};

type Trait = keyof typeof TRIALS;

const known = new WeakMap<object, Partial<Record<Trait, boolean>>>();

export function hasTrait(container: object, trait: Trait): boolean {
  const prototype = basePrototypeOf(container);
  const traits = known.get(prototype) ?? {};
  known.set(prototype, traits);
  return (traits[trait] ??= passes(trait, prototype.constructor as new () => Tried));
}

function passes(trait: Trait, Base: new () => Tried): boolean {
  try {
    TRIALS[trait](new Base());
    return true;
  } catch {
    return false;
  }
}
