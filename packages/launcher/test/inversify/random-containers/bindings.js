// Makes the bindings of a plan, with the nearest that each version has.

/** `to` is what `bind` has returned. */
export function complete(program, to, id, spec = {}) {
  const syntax = bindTo(program, to, id, spec);
  if (!syntax) return;
  if (spec.scope) syntax[`in${spec.scope}Scope`]?.();
  if (spec.when) constrain(program, syntax, id, spec.when);
  if (spec.onActivation) syntax.onActivation(program.activation(`activate ${id}`, spec.onActivation));
  if (spec.onDeactivation) syntax.onDeactivation(program.hook(`deactivate ${id}`, spec.onDeactivation));
}

function bindTo(program, to, id, { to: kind = 'constant', code = {}, needs = [] }) {
  const { inversify, recorder } = program;
  const make = () => recorder.label({}, id);
  const first = program.idOf(needs[0]?.id ?? 'constant');
  // What a factory gives uses the context later, when an operation calls it.
  const factory = program.callback(`factory ${id}`, { ...code, lookups: [], isAsync: false }, context =>
    recorder.label(() => program.callback(`call ${id}`, code, make)(context), `factory ${id}`),
  );
  const dynamic = () => to.toDynamicValue(program.callback(`build ${id}`, code, make));
  const resolved = function (...values) {
    recorder.note(`resolve ${id}`, { this: recorder.receiver(this), values: recorder.value(values) });
    return code.isAsync ? Promise.resolve().then(make) : make();
  };
  const argumentOf = need => ({
    ...program.optionsOf(need),
    serviceIdentifier: program.idOf(need.id),
    isMultiple: need.isMultiple,
    tags: need.tag ? [{ key: 'tag', value: need.tag }] : [],
  });
  const ways = {
    nothing: () => undefined,
    constant: () => to.toConstantValue(make()),
    promise: () => to.toConstantValue(Promise.resolve(make())),
    class: () => to.to(program.classes[id]),
    alias: () => void to.toService(first),
    dynamic,
    resolved: () => to.toResolvedValue?.(resolved, needs.map(argumentOf)) ?? dynamic(),
    factory: () => to.toFactory(factory),
    provider: () => (to.toProvider ?? to.toFactory).call(to, factory),
    function: () => (to.toFunction ?? to.toConstantValue).call(to, recorder.label(make, `function ${id}`)),
    constructor: () => (to.toConstructor ?? to.toConstantValue).call(to, program.classes[id]),
    autoFactory: () => (inversify.major === 6 ? to.toAutoFactory(first) : to.toFactory(factory)),
  };
  return ways[kind]();
}

function constrain(program, syntax, id, { is = 'anything', name = 'x', id: other }) {
  const { inversify, recorder } = program;
  const isSix = inversify.major === 6;
  const when = holds =>
    syntax.when(function (request) {
      const seen = isSix ? recorder.request(request) : recorder.constraints(request);
      recorder.note(`constraint of ${id}`, { this: recorder.receiver(this), request: seen });
      return holds(request);
    });
  const parentOf = request => (isSix ? request?.parentRequest : request?.getAncestor());
  const ancestor = program.idOf(other);
  const ways = {
    anything: () => when(() => true),
    shallow: () => when(request => !parentOf(parentOf(request))),
    targetName: () => when(request => (isSix ? request.target.name.equals(name) : request.name !== name)),
    property: () =>
      when(request => (isSix ? request.target.type === 'ClassProperty' : request.tags.size === 0)),
    default: () => (isSix ? syntax.whenTargetIsDefault() : syntax.whenDefault()),
    named: () => inversify.whenNamed(syntax, name),
    tagged: () => (isSix ? syntax.whenTargetTagged('tag', name) : syntax.whenTagged('tag', name)),
    parent: () => inversify.whenInjectedInto(syntax, ancestor),
    parentNamed: () => syntax.whenParentNamed(name),
    parentTagged: () => syntax.whenParentTagged('tag', name),
    ancestor: () => syntax.whenAnyAncestorIs(ancestor),
    ancestorNamed: () => syntax.whenAnyAncestorNamed(name),
    noAncestor: () => syntax.whenNoAncestorIs(ancestor),
  };
  ways[is]();
}
