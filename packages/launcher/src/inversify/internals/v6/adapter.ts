import { hasMethods, peek, replaceMethod } from '@mainwire/entry-core';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Adapter, Binding, Class, Code, Level, LevelWatcher } from '../../adapter.js';
import { expectThat } from '../metadata.js';
import { watchMethod, wrapped } from '../watch-code.js';
import { Binding6 } from './binding.js';
import { realContainer, watchChildren, watchCodeOn6 } from './context-view.js';
import type { Lookup, RawBinding, RawContainer } from './shapes.js';

const levels = new WeakMap<Lookup<RawBinding>, Level6>();
const watchedContainers = new WeakSet<RawContainer>();

/**
 * For Inversify 6. Its middleware would see only what is asked of this very container, not of a child, and makes `tryGet`
 * throw. So the bindings are watched instead.
 */
export class Adapter6 implements Adapter {
  readonly major = 6;
  readonly container: RawContainer;

  constructor(container: object) {
    this.container = container as RawContainer;
    watchChildren(container);
  }

  levels(): Level6[] {
    const chain: Level6[] = [];
    for (let container: RawContainer | null = this.container; container; container = container.parent)
      chain.push(levelOf(realContainer(container)));
    return chain;
  }

  // Each level watches its own container.
  watchRestores(): void {}

  // Constraints compare the class of a binding, so no stand-in can watch its constructor. The stack names it.
  throwerOf(error: unknown): Binding | undefined {
    const names = [...String(peek(error, 'stack')).matchAll(/^\s+at new (\S+)/gm)].map(([, name]) => name);
    const classes = this.levels().flatMap(level => level.bindings().filter(({ kind }) => kind === 'class'));
    const found = names
      .map(name => classes.filter(({ code }) => (code as Class).name === name))
      .find(it => it.length > 0);
    return found?.length === 1 ? found[0] : undefined;
  }
}

export class Level6 implements Level {
  readonly container: RawContainer;
  readonly #dictionary: Lookup<RawBinding>;
  readonly #views = new WeakMap<RawBinding, Binding6>();
  #watcher: LevelWatcher | undefined;

  constructor(container: RawContainer) {
    const lookups = [container._bindingDictionary, container._activations, container._deactivations];
    const isKnown =
      lookups.every(it => hasMethods(it, 'getMap', 'add')) && hasMethods(container, '_deactivateIfSingleton');
    expectThat(isKnown, 'its bindings are not where version 6 keeps them');
    this.container = container;
    this.#dictionary = container._bindingDictionary;
  }

  bindings(): Binding6[] {
    return [...this.#dictionary.getMap().values()].flat().map(raw => this.#viewOf(raw));
  }

  bindingsOf(id: ServiceId): Binding6[] {
    return (this.#dictionary.getMap().get(id) ?? []).map(raw => this.#viewOf(raw));
  }

  watch(watcher: LevelWatcher): void {
    this.#watcher = watcher;
    Level6.#watchContainer(this.container);
    watchMethod(this.#dictionary, 'add', (_id, raw) =>
      this.#watcher?.onBind(this.#viewOf(raw as RawBinding)),
    );
    this.#watchActivations();
  }

  static #watchContainer(container: RawContainer): void {
    if (watchedContainers.has(container)) return;
    watchedContainers.add(container);
    // Every way to unbind passes through this method.
    watchMethod(container, '_deactivateIfSingleton', raw => {
      const level = levelOf(container);
      level.#watcher?.onUnbind([level.#viewOf(raw as RawBinding)]);
    });
    // `restore()` and `unbindAll()` replace the bindings.
    let dictionary = container._bindingDictionary;
    Object.defineProperty(container, '_bindingDictionary', {
      get: () => dictionary,
      set(next: typeof dictionary) {
        const watcher = levelOf(container).#watcher;
        dictionary = next;
        watcher?.onReplace(levelOf(container));
      },
    });
    // `restore()` replaces the activations just after the bindings.
    let activations = container._activations;
    Object.defineProperty(container, '_activations', {
      get: () => activations,
      set(next: typeof activations) {
        activations = next;
        levelOf(container).#watchActivations();
      },
    });
  }

  #watchActivations(): void {
    const activations = this.container._activations;
    replaceMethod(activations, 'get', id => {
      const hooks: Code[] = activations.getMap().get(id as ServiceId) ?? [];
      const watcher = this.#watcher?.activationOf(id as ServiceId);
      return watcher ? hooks.map(hook => wrapped(hook, code => watchCodeOn6(watcher, code))) : hooks;
    });
  }

  #viewOf(raw: RawBinding): Binding6 {
    const view = this.#views.get(raw) ?? new Binding6(raw, this.container);
    this.#views.set(raw, view);
    return view;
  }
}

function levelOf(container: RawContainer): Level6 {
  const level = levels.get(container._bindingDictionary) ?? new Level6(container);
  levels.set(container._bindingDictionary, level);
  return level;
}
