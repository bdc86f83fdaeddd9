// What a program does with its containers while it runs.
import { complete } from './bindings.js';

// Callbacks wait only for promises, so this many steps let all that an operation has begun come to its end.
const SETTLING_STEPS = 100;

export async function perform(program, operations = []) {
  for (const operation of operations) {
    const what = [operation.do ?? 'get', operation.id, 'on', operation.on ?? 'launched']
      .filter(Boolean)
      .join(' ');
    if (!operation.id && !operation.do) continue;
    const result = await program.attempt(what, () => begin(program, operation));
    // A factory or a provider is there to be called.
    if (typeof result === 'function' && !result.prototype) await program.attempt(`${what}, called`, result);
    await settle();
  }
}

export async function settle() {
  for (let step = 0; step < SETTLING_STEPS; step++) await undefined;
}

function begin(program, operation) {
  const { inversify, recorder, kept } = program;
  const { on = 'launched', isAsync, binding } = operation;
  const container = program.containers[on];
  const id = program.idOf(operation.id);
  // Version 7 marks its synchronous methods, and the others their asynchronous ones.
  const call = (name, ...args) =>
    (container[name + (isAsync ? 'Async' : 'Sync')] ?? container[name]).apply(container, args);
  const bind = to => complete(program, to, operation.id, binding);
  const ways = {
    get: () => program.lookUp(container, operation),
    getLater() {
      const context = kept[(operation.context ?? 0) % kept.length];
      if (!context) return undefined;
      recorder.note('kept', { context: recorder.context(context) });
      return program.lookUp(inversify.from(context), operation);
    },
    isBound: () => [container.isBound(id), container.isCurrentBound(id)],
    resolve: () =>
      container.resolve
        ? container.resolve(program.classes[operation.id])
        : container.get(program.classes[operation.id], { autobind: true }),
    bind: () => bind(container.bind(id)),
    rebind() {
      const to = container.rebind ? call('rebind', id) : inversify.rebind(container, id);
      return to instanceof Promise ? to.then(bind) : bind(to);
    },
    unbind: () => call('unbind', id),
    unbindAll: () => call('unbindAll'),
    load: () => call('load', program.modules[on]),
    unload: () => call('unload', program.modules[on]),
    snapshot: () => container.snapshot(),
    restore: () => container.restore(),
  };
  return ways[operation.do ?? 'get']();
}
