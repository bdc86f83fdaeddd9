import { replaceMethod } from '@mainwire/entry-core';
import type { ServiceId } from '../../../ids/identifier.js';
import type { Adapter, Level, LevelWatcher } from '../../adapter.js';
import { watchMethod, wrapped } from '../watch-code.js';
import { Binding8 } from './binding.js';
import { watchContext } from './context-view.js';
import { parentChainOf } from './parent-chain.js';
import type { Access, BindingService, RawBinding, Services } from './shapes.js';

const levels = new WeakMap<BindingService, Level8>();

/** For Inversify 7 and 8. */
export class Adapter8 implements Adapter {
  readonly major: 7 | 8;
  readonly container: object;
  readonly #access: Access;
  /** As they were when they were last compared. */
  #watchedLevels: Level8[] | undefined;

  constructor(container: object, access: Access, major: 7 | 8) {
    this.container = container;
    this.#access = access;
    this.major = major;
  }

  services(): Services {
    return this.#access.services();
  }

  levels(): Level8[] {
    return parentChainOf(this.services()).map(services => {
      const level = levels.get(services.bindingService) ?? new Level8(services);
      levels.set(services.bindingService, level);
      return level;
    });
  }

  watchRestores(): void {
    if (!this.#watchedLevels) this.#access.afterRestore(() => this.#noteReplacedLevels());
    this.#noteReplacedLevels();
  }

  #noteReplacedLevels(): void {
    const before = this.#watchedLevels;
    this.#watchedLevels = this.levels();
    this.#watchedLevels.forEach((level, index) => before?.[index]?.giveWayTo(level));
  }
}

export class Level8 implements Level {
  readonly services: Services;
  readonly #views = new WeakMap<RawBinding, Binding8>();
  #watcher: LevelWatcher | undefined;

  constructor(services: Services) {
    this.services = services;
  }

  bindings(): Binding8[] {
    return [...this.services.bindingService.getNonParentBoundServices()].flatMap(id => this.bindingsOf(id));
  }

  bindingsOf(id: ServiceId): Binding8[] {
    return this.#viewsOf(this.services.bindingService.getNonParentBindings(id));
  }

  watch(watcher: LevelWatcher): void {
    this.#watcher = watcher;
    this.#watchServices();
  }

  /** Each child of a container hears of its `restore()`, and only the first passes that on. */
  giveWayTo(next: Level8): void {
    const watcher = this.#watcher;
    if (next === this || next.#watcher) return;
    this.#watcher = undefined;
    watcher?.onReplace(next);
  }

  #watchServices(): void {
    const { bindingService: bindings, activationService: activations } = this.services;
    const unbind = (found: Iterable<RawBinding> | undefined): unknown => {
      // The service answers with its parent's if it has none.
      const isOwn = (raw: RawBinding): boolean => this.#views.has(raw);
      return this.#watcher?.onUnbind(this.#viewsOf([...(found ?? [])].filter(isOwn)));
    };
    watchMethod(bindings, 'set', raw =>
      this.#viewsOf([raw as RawBinding]).map(it => this.#watcher?.onBind(it)),
    );
    watchMethod(bindings, 'removeById', id => unbind(bindings.getById(id as number)));
    watchMethod(bindings, 'removeAllByModuleId', id => unbind(bindings.getByModuleId(id as number)));
    watchMethod(bindings, 'removeAllByServiceId', id =>
      unbind(bindings.getNonParentBindings(id as ServiceId)),
    );

    // A test's copy has a `get` of its own. Inversify's is looked up each time, because `parentChainOf` replaces it.
    const own = Object.hasOwn(activations, 'get') ? activations.get.bind(activations) : undefined;
    const prototype = Object.getPrototypeOf(activations) as Services['activationService'];
    replaceMethod(activations, 'get', id => {
      const hooks = own ? own(id as ServiceId) : prototype.get.call(activations, id as ServiceId);
      const watcher = hooks && this.#watcher?.activationOf(id as ServiceId);
      return watcher
        ? [...hooks].map(hook => wrapped(hook, code => watcher.wrap(code, watchContext)))
        : hooks;
    });
  }

  #viewsOf(found: Iterable<RawBinding> = []): Binding8[] {
    return [...found].map(raw => {
      const view = this.#views.get(raw) ?? new Binding8(raw, this.services.deactivationService);
      this.#views.set(raw, view);
      return view;
    });
  }
}
