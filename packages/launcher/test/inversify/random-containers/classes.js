// Makes the decorated classes of a plan.

/** The class that `spec` describes. It tells `program.recorder` of all that happens to its instances. */
export function classFrom(program, name, spec = {}) {
  const { inversify, recorder } = program;
  const { parameters = [], properties = [] } = spec;
  class Root {
    constructor(...values) {
      recorder.note(`new ${name}`, { type: recorder.value(new.target), values: recorder.value(values) });
      recorder.label(this, new.target.name);
    }
  }
  const type = spec.base ? class extends program.classes[spec.base] {} : Root;
  // A parameter that has a default is not counted.
  Object.defineProperties(type, {
    name: { value: name },
    length: { value: spec.hasDefaults ? 0 : parameters.length },
  });
  recorder.label(type, `class ${name}`);

  const addMethod = (key, timing) => {
    type.prototype[key] = function (...values) {
      return program.hook(`${name}.${String(key)}`, timing).apply(this, values);
    };
  };
  if (spec.hasDisposer) addMethod(Symbol.dispose, 'sync');
  for (const stage of ['postConstruct', 'preDestroy'].filter(it => spec[it])) {
    addMethod(stage, spec[stage]);
    inversify.decorateMember(inversify[stage](), type, stage);
  }

  // The ids may be classes that do not exist yet.
  const decorate = () => {
    parameters.forEach((it, index) => decoratorsFor(program, it).forEach(put => put(type, undefined, index)));
    properties.forEach((it, index) =>
      decoratorsFor(program, it).forEach(put => put(type.prototype, `property${index}`)),
    );
    if (parameters.some(({ by }) => by === 'type' || by === 'interface')) {
      // As TypeScript's `emitDecoratorMetadata` does.
      const types = parameters.map(({ by, id }) => (by === 'type' && program.classIds[id]) || Object);
      Reflect.defineMetadata('design:paramtypes', types, type);
    }
    if (!spec.lacksInjectable) inversify.injectable(spec.scope)(type);
    if (spec.base && spec.injectsFromBase) inversify.injectFromBase?.()(type);
  };
  return { type, decorate };
}

function decoratorsFor(program, { id, by, name, tag, targetName, isMultiple, isOptional, isChained }) {
  const { inversify } = program;
  if (by === 'unmanaged') return [inversify.unmanaged()];
  const Lazy = inversify.LazyServiceIdentifier ?? inversify.LazyServiceIdentifer;
  const given = by ? new Lazy(() => (by === 'lazy' ? program.idOf(id) : undefined)) : program.idOf(id);
  const isDeclared = !['type', 'interface', 'nothing'].includes(by);
  return [
    isDeclared &&
      (isMultiple ? inversify.multiInject(given, { chained: isChained }) : inversify.inject(given)),
    name && inversify.named(name),
    tag && inversify.tagged('tag', tag),
    targetName && inversify.targetName?.(targetName),
    isOptional && inversify.optional(),
  ].filter(Boolean);
}
