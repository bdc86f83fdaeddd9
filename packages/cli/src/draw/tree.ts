import type { Graph, GraphNode } from '@mainwire/launcher';
import { dependenciesOf, isLazyIn, labelOf, startsOf } from './nodes.js';

// Deeper than this, a branch becomes a tree of its own. That keeps lines readable, and the output linear in size.
const MAX_LEVELS = 20;

/** A service's dependencies are drawn the first time it appears. After that it is only named. */
export function drawTree(graph: Graph): string[] {
  const lines: string[] = [];
  const drawn = new Set<GraphNode>();
  const above = new Set<GraphNode>();
  const postponed = new Set<GraphNode>();

  const draw = (node: GraphNode, lead: string, indent: string, note = ''): void => {
    const children = dependenciesOf(node);
    const reason = whyNotExpanded(node, children.length > 0);
    lines.push(lead + labelOf(node) + note + (reason ? ` (${reason})` : ''));
    if (reason) return;

    drawn.add(node);
    above.add(node);
    children.forEach((child, index) => {
      const isLast = index === children.length - 1;
      draw(
        child,
        indent + (isLast ? '└─ ' : '├─ '),
        indent + (isLast ? '   ' : '│  '),
        isLazyIn(node, child) ? ' (lazy)' : '',
      );
    });
    above.delete(node);
  };

  const whyNotExpanded = (node: GraphNode, hasChildren: boolean): string | undefined => {
    if (above.has(node)) return 'cycle';
    if (drawn.has(node)) return node.fault ? undefined : 'see above';
    if (!hasChildren || above.size < MAX_LEVELS) return undefined;
    postponed.add(node);
    return 'see below';
  };

  startsOf(graph).forEach((start, index) => {
    if (!drawn.has(start)) draw(start, '', '', index < graph.roots.length ? '' : ' (unused)');
    for (const node of postponed) {
      postponed.delete(node);
      if (!drawn.has(node)) draw(node, '', '', ' (continued)');
    }
  });
  return lines;
}
