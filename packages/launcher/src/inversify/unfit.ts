import { builtin, describeValue } from '@mainwire/entry-core';
import type { GraphNode } from '../graph/graph.js';
import { nameOf } from '../ids/names.js';
import type { Binding, Injection } from './plugin.js';
import { Request } from './requests.js';

/** For an id that is bound, but whose bindings all turn the request down. */
export function unfitFault(request: Request, candidates: readonly Binding[]): GraphNode['fault'] {
  const asked = describeConstraints(request) || 'a request from here, without a name or a tag';
  const offered = new Set(candidates.flatMap(constraintsOf).map(describeConstraints));
  return {
    kind: 'missing',
    what: `no binding of "${nameOf(request.serviceIdentifier)}" fits ${asked}.`,
    advice:
      offered.size > 0
        ? `It is bound for ${[...offered].join(', and for ')}.`
        : 'Compare the request with the .when…() of its bindings.',
  };
}

function describeConstraints({ name, tags = new Map() }: Injection | Request): string {
  const quote = (value: unknown): string =>
    typeof value === 'string' ? JSON.stringify(value) : describeValue(value);
  const parts = [...tags].map(([key, value]) => `the tag ${quote(key)} = ${quote(value)}`);
  return [...(name === undefined ? [] : [`the name ${quote(name)}`]), ...parts].join(' with ');
}

/** Tries each value that the constraint has captured as a name, and each pair as a tag. */
function constraintsOf(binding: Binding): Injection[] {
  const fits = (injection: Injection): boolean =>
    binding.isSatisfiedBy(new Request(binding.serviceIdentifier, injection));
  try {
    if (fits({})) return [];
    const values = capturedBy(binding.isSatisfiedBy) as PropertyKey[];
    const tags = values.flatMap(key => values.map(value => ({ tags: new Map([[key, value]]) })));
    return [...values.map(name => ({ name })), ...tags].filter(fits);
  } catch {
    // This runtime has no inspector, or does not allow it. The message is only less helpful.
    return [];
  }
}

// `whenNamed` keeps its name in a closure, which only the inspector can open. A session inside the process opens no
// port, and answers at once.
function capturedBy(constraint: object): unknown[] {
  interface Property {
    name: string;
    value?: { objectId?: string; value?: unknown; type: string };
  }
  interface Answer {
    result: Property[] & { objectId: string };
    internalProperties?: Property[];
  }
  const inspector = builtin('node:inspector');
  const session = new inspector.Session();
  const ask = (method: string, params: object): Answer => {
    let answer: unknown;
    session.post(method, params, (_error, result) => (answer = result));
    return answer as Answer;
  };
  const inside = (objectId: string | undefined): Answer =>
    ask('Runtime.getProperties', { objectId, ownProperties: true });

  // The module is one object that both sides can reach, whatever vm context this is.
  const meeting = Symbol.for('mainwire.inspected');
  const values: unknown[] = [];
  Reflect.set(inspector, meeting, Object.assign(values, { constraint }));
  session.connect();
  try {
    const place = `process.getBuiltinModule('node:inspector')[Symbol.for('${meeting.description}')]`;
    const { objectId } = ask('Runtime.evaluate', { expression: `${place}.constraint` }).result;
    const scopes = inside(objectId).internalProperties?.find(({ name }) => name === '[[Scopes]]');
    const [nearest] = inside(scopes?.value?.objectId).result;
    for (const { value } of inside(nearest?.value?.objectId).result.slice(0, 10)) {
      const argument = value?.objectId ? { objectId: value.objectId } : { value: value?.value };
      ask('Runtime.callFunctionOn', {
        objectId,
        functionDeclaration: `it => ${place}.push(it)`,
        arguments: [argument],
      });
    }
    return values;
  } finally {
    session.disconnect();
    Reflect.deleteProperty(inspector, meeting);
  }
}
