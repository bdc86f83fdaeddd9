import type { Graph, GraphNode } from '@mainwire/launcher';

/** Where to begin drawing: each command or the one `Main`, then the bindings that these may not reach. */
export function startsOf({ roots, others }: Graph): GraphNode[] {
  const launched = roots.map(({ command, node }) =>
    command === undefined ? node : { name: `${command} (command)`, dependencies: [node] },
  );
  return [...launched, ...others];
}

export function labelOf({ name, implementation, fault }: GraphNode): string {
  return printable(
    `${name}${implementation ? ` (${implementation})` : ''}${fault ? ` (${fault.label ?? fault.kind})` : ''}`,
  );
}

/** On one line, with control characters spelt out. */
export function printable(text: string): string {
  return text.replaceAll(/\p{Cc}/gu, control => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Each once, however often it is injected. */
export function dependenciesOf(node: GraphNode): GraphNode[] {
  return [...new Set(node.dependencies)];
}

/** It is injected only as `lazy(…)`. */
export function isLazyIn({ dependencies, lazy }: GraphNode, dependency: GraphNode): boolean {
  return (
    lazy !== undefined && dependencies.every((each, index) => each !== dependency || lazy.includes(index))
  );
}
