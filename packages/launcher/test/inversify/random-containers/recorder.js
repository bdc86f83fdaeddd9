// Writes down what callbacks see, in terms that are the same for two containers which behave alike.
import { inspect } from 'node:util';

export class Recorder {
  entries = [];
  /** By `id`, the names of the containers of Inversify 6. A binding is given a view of one. */
  containerNames = new Map();
  #labels = new WeakMap();
  #count = 0;
  #numbers = new Map();

  note(what, seen = {}) {
    this.entries.push({ what, ...seen });
  }

  /** Gives an object the name by which it is recorded, so that the record shows which are the same. */
  label(object, name) {
    this.#labels.set(object, `${name}#${++this.#count}`);
    return object;
  }

  value(value) {
    if (Object(value) !== value) return String(value);
    if (Array.isArray(value)) return `[${value.map(item => this.value(item)).join(', ')}]`;
    if (value instanceof Promise) return 'a promise';
    if (value instanceof Error) return `${value.name}: ${value.message}`;
    const label = this.#labels.get(value) ?? `an unknown ${typeof value}`;
    const fields = typeof value === 'object' && this.#labels.has(value) ? Object.entries(value) : [];
    return label + fields.map(([key, field]) => ` .${key}=(${this.value(field)})`).join('');
  }

  /** A callback's `this`, which is often its binding. */
  receiver(it) {
    return it?.serviceIdentifier === undefined ? this.value(it) : this.#binding(it);
  }

  context(context) {
    const common = {
      // The view of 7 and 8 reads and writes what a program adds, but does not list it.
      keys: Object.keys(context)
        .filter(key => context.container || key !== 'marks')
        .join(),
      marks: context.marks,
      type: context.constructor.name,
    };
    if (!context.container) return common;
    const { id, container, currentRequest, plan } = context;
    return {
      ...common,
      id: this.#number(id),
      container: this.#container(container),
      currentRequest: currentRequest && this.request(currentRequest),
      plan: plan && { of: this.#number(plan.parentContext.id), tree: this.#tree(plan.rootRequest) },
    };
  }

  /** What a constraint of Inversify 6 is given. */
  request(request) {
    const { id, serviceIdentifier, parentContext, parentRequest, bindings, target } = request;
    return {
      id: this.#number(id),
      service: this.value(serviceIdentifier),
      context: `${this.#number(parentContext.id)} ${parentContext.marks}`,
      container: this.#container(parentContext.container),
      bindings: bindings.map(binding => this.#binding(binding)),
      target: `${target.type} "${target.name?.value()}" of ${this.value(target.serviceIdentifier)}`,
      tags: target.metadata.map(({ key, value }) => `${String(key)}=${this.value(value)}`).join(),
      parent: parentRequest && this.request(parentRequest),
    };
  }

  /** What a constraint of Inversify 7 or 8 is given. */
  constraints(constraints) {
    const { serviceIdentifier, name, tags } = constraints;
    const parent = constraints.getAncestor();
    return {
      service: this.value(serviceIdentifier),
      name,
      tags: [...tags].join(),
      parent: parent && this.constraints(parent),
    };
  }

  #binding({ serviceIdentifier, type, scope, implementationType, activated, cache }) {
    const held = this.value(cache?.isRight === undefined ? cache : cache.value);
    const parts = [
      this.value(serviceIdentifier),
      type,
      scope,
      // During a start on 7 and 8, this private field holds a stand-in of the same name.
      activated === undefined ? implementationType?.name : this.value(implementationType),
      activated,
      held,
    ];
    return parts.join(' ');
  }

  #container(container) {
    if (!container) return 'none';
    const name = this.containerNames.get(container.id) ?? 'an unknown container';
    return `${name} ${container.options.defaultScope} < ${this.#container(container.parent)}`;
  }

  #tree({ serviceIdentifier, childRequests }) {
    return `${this.value(serviceIdentifier)}(${childRequests.map(child => this.#tree(child)).join()})`;
  }

  /** Inversify 6 numbers its objects from one counter for the whole process. */
  #number(id) {
    if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size + 1);
    return this.#numbers.get(id);
  }
}

/** Where two records part, in words, or `undefined` if they are equal. */
export function firstDifference(plain, other) {
  const length = Math.max(plain.length, other.length);
  const index = Array.from({ length }).findIndex((_, at) => differ(plain[at], other[at]));
  if (index < 0) return undefined;

  let [expected, actual, path] = [plain[index], other[index], ''];
  if (expected?.what === actual?.what) {
    for (path = expected.what; isObject(expected) && isObject(actual);) {
      const key = Object.keys({ ...expected, ...actual }).find(it => differ(expected[it], actual[it]));
      [expected, actual, path] = [expected[key], actual[key], `${path} > ${key}`];
    }
  }
  const show = value => inspect(value, { depth: 0, breakLength: Infinity });
  const earlier = plain.slice(Math.max(0, index - 6), index).map(({ what }) => what);
  return `After: ${earlier.join('; ')}\nAt: ${path || 'the next entry'}\n  plain: ${show(expected)}\n  here:  ${show(actual)}`;
}

const differ = (one, other) => JSON.stringify(one) !== JSON.stringify(other);
const isObject = value => Object(value) === value;
