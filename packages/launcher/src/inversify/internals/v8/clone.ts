import type { Class, Code, Container } from '../../adapter.js';
import { unwrapThenable } from '../../thenables.js';
import { basePrototypeOf } from '../base-class.js';
import type { CloneOptions } from '../clone.js';
import { unwrapInjections } from '../unwrap-fakes.js';
import { unwatched } from '../watch-code.js';
import type { Adapter8, Level8 } from './adapter.js';
import type { Binding8 } from './binding.js';
import { copyHooks } from './copy-hooks.js';
import { optionsOf } from './options.js';
import { classMetadataOf, type RawBinding, type Services, standInClass } from './shapes.js';

interface Restorable {
  snapshot(): void;
  restore(): void;
}

export function cloneLevel8(adapter: Adapter8, index: number, options: CloneOptions): Container {
  const { parent, without, adapterOf, constantFor, thenables } = options;
  const chain = adapter.levels();
  const level = chain[index] as Level8;
  const servicesOf = (container: object): Services => (adapterOf(container) as Adapter8).services();
  const Base = basePrototypeOf(adapter.container).constructor as new (
    options: object,
  ) => Container & Restorable;
  const copy = new Base({ parent, ...optionsOf(adapter, index) });

  const hookKinds = ['activationService', 'deactivationService'] as const;
  for (const kind of hookKinds) {
    const originals = chain.slice(index).map(({ services }) => services[kind]);
    copyHooks(originals, servicesOf(copy)[kind], () => parent && servicesOf(parent)[kind]);
  }
  // A container binds some methods of its services when it is made, and again only after a restore.
  copy.snapshot();
  copy.restore();

  const to = servicesOf(copy);
  for (const kind of hookKinds) for (const id of without) to[kind].removeAllByServiceId(id);
  for (const binding of level.bindings().filter(({ id }) => !without.has(id))) {
    const fields = Object.entries(binding.raw).map(([key, value]) => [key, unwatched<unknown>(value)]);
    const raw = { ...Object.fromEntries(fields), cache: { isRight: false, value: undefined } } as RawBinding;
    if (binding.kind === 'constant') raw.value = constantFor(raw.value, copy);
    if (thenables.size > 0 && !binding.wired) unwrapFakesFor(binding, raw);
    to.bindingService.set(raw);
  }
  return copy;
}

/** Makes a copied binding hand its code each fake as it is, and not in the wrapper that took it through Inversify. */
function unwrapFakesFor({ kind, code, codeKey }: Binding8, raw: RawBinding): void {
  const build = code as Code;
  if (kind === 'class') {
    const properties = [...(classMetadataOf(code)?.properties.keys() ?? [])];
    raw.implementationType = standInClass(
      code as Class,
      unwrapInjections(code as Class, properties, true),
    ) as unknown as Class;
  } else if (kind === 'resolved') {
    raw.factory = (...args: unknown[]) => build(...args.map(unwrapThenable));
  } else if (codeKey && codeKey !== 'implementationType') {
    raw[codeKey] = (context: Record<'get' | 'getAll', Code>) =>
      build({
        ...context,
        get: (...args: unknown[]) => unwrapThenable(context.get(...args)),
        getAll: (...args: unknown[]) => (context.getAll(...args) as unknown[]).map(unwrapThenable),
      });
  }
}
