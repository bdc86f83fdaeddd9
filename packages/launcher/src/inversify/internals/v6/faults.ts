// Why Inversify 6 refuses to build a binding.
import { peek } from '@mainwire/entry-core';
import type { Fault } from '../../../graph/graph.js';
import { nameOf } from '../../../ids/names.js';
import type { Class } from '../../adapter.js';
import {
  bindingFault,
  undeclaredParameter,
  undeclaredProperty,
  undefinedId,
  unreadable,
} from '../../inspect/binding-faults.js';
import { classChainOf } from '../base-class.js';
import { metadata } from '../metadata.js';
import type { Binding6 } from './binding.js';
import type { Tags } from './shapes.js';

/** What it finds only when it comes to build the service. */
export function faultOfBinding({ raw, id, kind, code, constant }: Binding6): Fault | undefined {
  const name = `"${nameOf(id)}"`;
  if (raw.type === 'Invalid')
    return bindingFault(
      `the binding of ${name} is not finished.`,
      'Follow bind() with .to(), or another of its kind.',
    );
  if (raw.type === 'ConstantValue' && constant === null)
    return bindingFault(
      `${name} is bound to null, which Inversify 6 refuses.`,
      'Use .toDynamicValue(() => null).',
    );
  if (kind !== 'constant' && typeof code !== 'function')
    return bindingFault(
      `${name} is bound to no class or function.`,
      'A circular import can leave one undefined.',
    );

  if (kind !== 'class' || raw.scope === 'Singleton') return undefined;
  const hook = raw.onDeactivation
    ? 'onDeactivation'
    : metadata.getMetadata?.('pre_destroy', code as Class) && '@preDestroy';
  if (!hook) return undefined;
  return bindingFault(
    `${name} has ${hook as string}, which Inversify 6 allows only on a singleton.`,
    'Bind it with .inSingletonScope().',
    'unreleased',
  );
}

/** For what its planner has thrown on reading a class, or one of the bases of that class. */
export function faultOfClass(type: Class, error: unknown): Fault {
  const message = String(peek(error, 'message'));
  const [, name] = /(?:in class |type "|annotation in: (?!argument))([^".]*)/.exec(message) ?? [];
  const owner = (classChainOf(type).find(link => peek(link, 'name') === name) ?? type) as Class;

  const [, index] = /(?:in: argument |index(?:es)? ")(\d+)/.exec(message) ?? [];
  if (index) return hasInject(owner, index) ? undefinedId(owner) : undeclaredParameter(owner, Number(index));
  const [, property] = /(?:for|at) property "?([^" ]+)/.exec(message) ?? [];
  if (property) return undeclaredProperty(owner, property);

  const orSkip = ', or create the container with { skipBaseClassChecks: true }.';
  if (message.startsWith('Missing required @injectable')) {
    const base = nameOf(owner);
    return owner === type
      ? bindingFault(`${base} has no @injectable().`, 'Put it on the class.', 'uninjected')
      : bindingFault(
          `${nameOf(type)} extends ${base}, which has no @injectable().`,
          `Call decorate(injectable(), ${base})${orSkip}`,
        );
  }
  if (message.startsWith('The number of constructor arguments'))
    return bindingFault(
      `${nameOf(type)} has fewer injected dependencies than its base class.`,
      `Put @unmanaged() on the parameters of the base that it fills in itself${orSkip}`,
    );
  return unreadable(type, error);
}

/** 6.0 has the same words for a parameter without an id, and for one whose lazy id is undefined. */
function hasInject(type: Class, index: string): boolean {
  const tagged = metadata.getMetadata?.('inversify:tagged', type) as
    Record<string, Tags | undefined> | undefined;
  return tagged?.[index]?.some(({ key }) => key === 'inject' || key === 'multi_inject') ?? false;
}
