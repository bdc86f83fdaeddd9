interface Visitor<Node> {
  /** `trail` holds the nodes above this one, and is valid only during the call. */
  enter?(node: Node, trail: readonly Node[]): void;
  /** Called once all of the node's children have been left. */
  leave?(node: Node): void;
  /** Called for an edge to a node that was entered before. */
  again?(node: Node, trail: readonly Node[], isCycle: boolean): void;
}

/** Depth first, each node once. It keeps its own stack, so no chain is too long for it. */
export function walk<Node>(
  starts: Iterable<Node>,
  childrenOf: (node: Node) => Iterable<Node>,
  visitor: Visitor<Node>,
): void {
  const isOpen = new Map<Node, boolean>();
  const trail: Node[] = [];
  const pending = [starts[Symbol.iterator]()];

  for (let siblings = pending.at(-1); siblings; siblings = pending.at(-1)) {
    const next = siblings.next();
    if (next.done) {
      pending.pop();
      const node = trail.pop();
      if (node === undefined) continue;
      isOpen.set(node, false);
      visitor.leave?.(node);
    } else if (isOpen.has(next.value)) {
      visitor.again?.(next.value, trail, isOpen.get(next.value) === true);
    } else {
      visitor.enter?.(next.value, trail);
      isOpen.set(next.value, true);
      trail.push(next.value);
      pending.push(childrenOf(next.value)[Symbol.iterator]());
    }
  }
}

/** Does a path lead from one node to the other? A node reaches itself. */
export function reaches<Node>(from: Node, to: Node, childrenOf: (node: Node) => Iterable<Node>): boolean {
  let found = false;
  walk([from], childrenOf, { enter: node => (found ||= node === to) });
  return found;
}

/** On each path from `starts`, the first node that matches. */
export function firstMatches<Node>(
  starts: Iterable<Node>,
  childrenOf: (node: Node) => Iterable<Node>,
  matches: (node: Node) => boolean,
): Node[] {
  const found: Node[] = [];
  walk(starts, node => (matches(node) ? [] : childrenOf(node)), {
    enter: node => matches(node) && found.push(node),
  });
  return found;
}
