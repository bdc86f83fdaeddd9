// Random programs as plain data. Any field but `id` may be absent, which is how a failing plan is made small.
import fc from 'fast-check';

/** Each letter names an id and a class. For `B` and `E`, the class is the id. */
export const IDS = ['a', 'B', 'c', 'd', 'E'];

const sometimes = (percent, arbitrary = fc.constant(true)) =>
  fc.oneof({ weight: 100 - percent, arbitrary: fc.constant(undefined) }, { weight: percent, arbitrary });
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const upTo = (maxLength, arbitrary) => fc.array(arbitrary, { maxLength, size: 'max' });

const anyId = oneOf(...IDS);
const scope = oneOf('Singleton', 'Singleton', 'Transient', 'Request');
const timing = oneOf('sync', 'sync', 'async');
/** Without one, it is the launched container. */
const place = sometimes(35, oneOf('parent', 'parent', 'grandparent', 'child'));
const name = oneOf('x', 'y');

const asking = id => ({
  id,
  name: sometimes(15, name),
  tag: sometimes(10, name),
  isMultiple: sometimes(20),
  isOptional: sometimes(20),
  isChained: sometimes(20),
});

const constraint = fc.record({
  is: oneOf(
    ...['anything', 'anything', 'anything', 'default', 'named', 'tagged', 'targetName', 'property'],
    ...['parent', 'parentNamed', 'parentTagged', 'ancestor', 'ancestorNamed', 'noAncestor', 'shallow'],
  ),
  name,
  id: oneOf(...IDS, 'main'),
});

/** What a service may need: only those before it, unless there may be cycles. */
function partsFor(id, { hasCycles }) {
  const before = IDS.slice(0, id === 'main' ? undefined : IDS.indexOf(id));
  const needed = oneOf(...before, ...before, ...before, ...(hasCycles ? IDS : []), 'constant');
  const lookup = fc.record({ ...asking(needed), isAsync: sometimes(40), viaNewChild: sometimes(15) });
  const callback = fc.record({
    lookups: sometimes(50, upTo(2, lookup)),
    isAsync: sometimes(25),
    marksContext: sometimes(25),
    fails: sometimes(3),
  });
  const injection = fc.record({
    ...asking(needed),
    targetName: sometimes(20, name),
    // How the id is declared, if not by a plain `@inject`.
    by: sometimes(
      20,
      oneOf('lazy', 'lazy', 'type', 'type', 'unmanaged', 'interface', 'nothing', 'undefined'),
    ),
  });
  const type = fc.record({
    lacksInjectable: sometimes(8),
    scope: sometimes(25, scope),
    base: before.length > 0 ? sometimes(25, oneOf(...before)) : fc.constant(undefined),
    injectsFromBase: sometimes(50),
    parameters: upTo(2, injection),
    hasDefaults: sometimes(15),
    properties: sometimes(30, upTo(2, injection)),
    postConstruct: sometimes(25, timing),
    preDestroy: sometimes(25, timing),
    hasDisposer: sometimes(15),
  });
  const binding = fc.record({
    to: oneOf(
      ...['class', 'class', 'class', 'class', 'class', 'dynamic', 'dynamic', 'dynamic', 'resolved', 'alias'],
      ...['alias', 'constant', 'factory', 'provider', 'rare'],
    ).chain(kind =>
      kind === 'rare'
        ? oneOf('function', 'constructor', 'autoFactory', 'promise', 'nothing')
        : fc.constant(kind),
    ),
    in: place,
    inModule: sometimes(20),
    scope: sometimes(65, scope),
    when: sometimes(30, constraint),
    needs: upTo(2, fc.record(asking(needed))),
    code: callback,
    onActivation: sometimes(25, callback),
    onDeactivation: sometimes(25, timing),
  });
  return { callback, type, binding };
}

function serviceOf(id, options) {
  const { callback, type, binding } = partsFor(id, options);
  const hook = fields => sometimes(20, upTo(2, fc.record({ in: place, inModule: sometimes(25), ...fields })));
  return fc.record({
    type,
    bindings: oneOf(1, 1, 1, 1, 1, 2, 2, 0).chain(n => fc.array(binding, { minLength: n, maxLength: n })),
    activations: hook({ code: callback }),
    deactivations: hook({ timing }),
  });
}

function operationOf(options) {
  const on = { on: place, isAsync: sometimes(50) };
  const binds = IDS.map(id =>
    fc.record({
      do: oneOf('bind', 'rebind'),
      id: fc.constant(id),
      binding: partsFor(id, options).binding,
      ...on,
    }),
  );
  const weighted = [
    [10, fc.record({ do: fc.constant('get'), ...asking(anyId), ...on, viaNewChild: sometimes(15) })],
    // Through the context that a callback has kept.
    [2, fc.record({ do: fc.constant('getLater'), ...asking(anyId), ...on, context: fc.nat(5) })],
    [3, fc.oneof(...binds)],
    [4, fc.record({ do: oneOf('unbind', 'unbind', 'unbind', 'isBound', 'resolve'), id: anyId, ...on })],
    [
      4,
      fc.record({
        do: oneOf('unbindAll', 'load', 'unload', 'unload', 'snapshot', 'snapshot', 'restore'),
        ...on,
      }),
    ],
  ];
  return fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

/** `count` plans, which are the same for the same seed. */
export function randomPlans(seed, count, options = {}) {
  const container = fc.record({
    defaultScope: sometimes(50, scope),
    autobind: sometimes(30),
    skipBaseClassChecks: sometimes(20),
    middleware: sometimes(25, upTo(2, oneOf('records', 'marksContext'))),
  });
  const operation = operationOf(options);
  const plan = fc.record({
    containers: fc.record({
      grandparent: container,
      parent: container,
      launched: container,
      child: container,
    }),
    services: fc.record(Object.fromEntries(IDS.map(id => [id, serviceOf(id, options)]))),
    main: partsFor('main', options).type,
    releaseParents: sometimes(30),
    beforeLaunch: sometimes(25, upTo(3, operation)),
    operations: fc.array(operation, { minLength: 4, maxLength: 14, size: 'max' }),
  });
  // JSON leaves out what is undefined.
  return JSON.parse(JSON.stringify(fc.sample(plan, { seed, numRuns: count, unbiased: true })));
}
