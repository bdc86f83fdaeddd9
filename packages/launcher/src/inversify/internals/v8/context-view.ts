// Each container has one context. To tell whose a later lookup is, each binding is given a view of it, with lookup methods of
// its own. Any other property is read from the real one, and written to it.
import type { Code, ContextWatcher } from '../../adapter.js';

const LOOKUP_METHODS = ['get', 'getAsync', 'getAll', 'getAllAsync'] as const;

type Context = Record<(typeof LOOKUP_METHODS)[number], Code>;

/** The view of a child's context goes when the child does. */
export const watchContext: ContextWatcher = onBehalf => {
  const views = new WeakMap<Context, Context>();
  const addView = (context: Context): Context => {
    // A proxy in front would slow every lookup.
    const others = new Proxy(context, { set: (real, key, value) => Reflect.set(real, key, value) });
    const methods = Object.entries(context).filter(([, member]) => typeof member === 'function');
    const view = Object.setPrototypeOf(Object.fromEntries(methods), others) as Context;
    for (const method of LOOKUP_METHODS) view[method] = onBehalf.wrap(context[method]);
    views.set(context, view);
    return view;
  };
  return (context: Context) => views.get(context) ?? addView(context);
};
