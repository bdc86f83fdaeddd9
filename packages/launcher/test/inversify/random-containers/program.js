// The containers of a plan, on one version of Inversify, with callbacks that record all that they can see.
import { AsyncResource } from 'node:async_hooks';
import { complete } from './bindings.js';
import { classFrom } from './classes.js';
import { IDS } from './plans.js';
import { Recorder } from './recorder.js';

const PLACES = ['grandparent', 'parent', 'launched', 'child'];
const SYMBOL = Symbol('c');

export class Program {
  recorder = new Recorder();
  classes = {};
  containers = {};
  modules = {};
  /** The contexts that callbacks were given. */
  kept = [];
  /** Calls a function as code that the constructor of `main` has started, such as a timer. */
  asMain;

  constructor(inversify, plan) {
    this.inversify = inversify;
    const services = IDS.map(id => [id, plan.services?.[id] ?? {}]);
    const made = [...services.map(([id, { type }]) => [id, type]), ['main', plan.main]].map(([id, spec]) => {
      const { type, decorate } = classFrom(this, id, spec);
      this.classes[id] = type;
      return decorate;
    });
    this.classIds = { B: this.classes.B, E: this.classes.E };
    for (const decorate of made) this.#refusable(decorate);

    let parent;
    for (const place of PLACES) {
      const { middleware = [], ...options } = plan.containers?.[place] ?? {};
      const container = (parent = this.containers[place] = this.create(place, { ...options, parent }));
      for (const kind of middleware) container.applyMiddleware?.(this.#middleware(place, kind));
      this.#register(place, services);
    }
    const { grandparent, launched } = this.containers;
    grandparent.bind('constant').toConstantValue('a constant');
    launched.bind('replaced').toConstantValue('real');
    this.#refusable(() =>
      launched
        .bind('main')
        .to(this.classes.main)
        .inSingletonScope()
        .onActivation((_context, main) => {
          this.asMain = AsyncResource.bind(work => work());
          return main;
        }),
    );
  }

  idOf(id) {
    return id === 'c' ? SYMBOL : (this.classIds[id] ?? id);
  }

  create(name, options) {
    return this.named(name, this.inversify.create(options));
  }

  named(name, container) {
    this.recorder.containerNames.set(container.id, name);
    return container;
  }

  optionsOf({ name, tag, isOptional, isChained }) {
    return { name, tag: tag && { key: 'tag', value: tag }, optional: isOptional, chained: isChained };
  }

  /** Asks a container, or on 7 and 8 a context. */
  lookUp(source, lookup) {
    const { id, name, tag, isMultiple, isOptional, isAsync, viaNewChild } = lookup;
    const [all, async] = [isMultiple ? 'All' : '', isAsync ? 'Async' : ''];
    if (this.inversify.major > 6) {
      const from = viaNewChild && source.bind ? this.create('new child', { parent: source }) : source;
      return from[`get${all}${async}`](this.idOf(id), this.optionsOf(lookup));
    }
    const from = viaNewChild ? this.named('new child', source.createChild()) : source;
    const [by, ...rest] = name ? ['Named', name] : tag ? ['Tagged', 'tag', tag] : [''];
    return from[`${isOptional && from.tryGet ? 'tryGet' : 'get'}${all}${by}${async}`](this.idOf(id), ...rest);
  }

  /** A function that is given a context. An async one looks again after a pause, and does its lookups then. */
  callback(what, { lookups = [], isAsync, marksContext, fails } = {}, give) {
    const { recorder, inversify, kept } = this;
    const finish = (context, values) => {
      for (const lookup of lookups)
        this.attempt(`${what} gets ${lookup.id}`, () => this.lookUp(inversify.from(context), lookup));
      if (lookups.length > 0 || isAsync)
        recorder.note(`${what} ends`, { context: recorder.context(context) });
      if (fails) throw new Error(`${what} fails`);
      return give(context, ...values);
    };
    return function (context, ...values) {
      const seen = { this: recorder.receiver(this), context: recorder.context(context) };
      recorder.note(what, { ...seen, values: recorder.value(values) });
      kept.push(context);
      if (marksContext) context.marks = `${context.marks ?? ''}(${what})`;
      return isAsync ? Promise.resolve().then(() => finish(context, values)) : finish(context, values);
    };
  }

  activation(what, spec) {
    return this.callback(what, spec, (_context, value) => value);
  }

  /** A function that is given no context. */
  hook(what, timing) {
    const { recorder } = this;
    return function (...values) {
      recorder.note(what, { this: recorder.receiver(this), values: recorder.value(values) });
      return timing === 'async' ? Promise.resolve().then(() => recorder.note(`${what} ends`)) : undefined;
    };
  }

  /** Records what `work` gives or throws, and what a promise comes to. */
  attempt(what, work) {
    const { recorder } = this;
    const note = how => value => (recorder.note(what, { outcome: `${how} ${recorder.value(value)}` }), value);
    try {
      const result = note('gives')(work());
      return result instanceof Promise ? result.then(note('resolves to'), note('rejects with')) : result;
    } catch (error) {
      return note('throws')(error);
    }
  }

  #register(place, services) {
    const container = this.containers[place];
    const registerAll = (inModule, { bind, onActivation, onDeactivation }) => {
      const here = (specs = []) =>
        specs.filter(it => (it.in ?? 'launched') === place && !it.inModule === !inModule);
      for (const [id, { bindings, activations, deactivations }] of services) {
        for (const spec of here(bindings))
          this.#refusable(() => complete(this, bind(this.idOf(id)), id, spec));
        for (const { code } of here(activations))
          onActivation(this.idOf(id), this.activation(`${place} activates ${id}`, code));
        for (const { timing } of here(deactivations))
          onDeactivation(this.idOf(id), this.hook(`${place} deactivates ${id}`, timing));
      }
    };
    registerAll(false, {
      bind: id => container.bind(id),
      onActivation: (id, hook) => container.onActivation(id, hook),
      onDeactivation: (id, hook) => container.onDeactivation(id, hook),
    });
    this.modules[place] = new this.inversify.ContainerModule((...given) => {
      const [bind, , , , , onActivation, onDeactivation] = given;
      registerAll(true, this.inversify.major === 6 ? { bind, onActivation, onDeactivation } : given[0]);
    });
    // Where `load` is async, it still loads the first module at once.
    void container.load(this.modules[place]);
  }

  /** Some versions refuse a few combinations as they are declared. What was said until then stays. */
  #refusable(declare) {
    try {
      declare();
    } catch (error) {
      if (error instanceof TypeError) throw error;
      this.recorder.note('refused', { error: error.message });
    }
  }

  #middleware(place, kind) {
    const { recorder } = this;
    const what = `middleware of ${place}`;
    return next => args => {
      const { contextInterceptor, ...rest } = args;
      recorder.note(
        what,
        Object.fromEntries(Object.entries(rest).map(([key, it]) => [key, recorder.value(it)])),
      );
      const result = next({
        ...args,
        contextInterceptor(context) {
          recorder.note(`${what} intercepts`, { context: recorder.context(context) });
          if (kind === 'marksContext') context.marks = `${context.marks ?? ''}(${what})`;
          return contextInterceptor(context);
        },
      });
      recorder.note(`${what} ends`, { result: recorder.value(result) });
      return result;
    };
  }
}
