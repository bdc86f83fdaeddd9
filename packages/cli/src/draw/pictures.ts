import { addTo } from '@mainwire/entry-core';
import { type Graph, type GraphNode, walk } from '@mainwire/launcher';
import { dependenciesOf, isLazyIn, labelOf, printable, startsOf } from './nodes.js';

interface Syntax {
  node(id: string, label: string, isFaulty: boolean): string;
  /** The lines that open and close a group. */
  group(id: string, label: string): [string, string];
  edge(from: string, to: string, isLazy: boolean): string;
}

export function drawMermaid(graph: Graph): string[] {
  // A label is read as Markdown and as HTML, so all but the plainest characters go in as entities.
  const escape = (label: string): string =>
    label.replaceAll(/[^\p{L}\p{N} ()]/gu, it => `#${it.codePointAt(0)};`);
  const body = statements(graph, {
    node: (id, label, isFaulty) => `${id}["${escape(label) || ' '}"]${isFaulty ? ':::faulty' : ''}`,
    group: (id, label) => [`subgraph ${id}["${escape(label)}"]`, 'end'],
    edge: (from, to, isLazy) => `${from} ${isLazy ? '-. lazy .->' : '-->'} ${to}`,
  });
  const style = body.some(line => line.endsWith(':::faulty'))
    ? ['  classDef faulty stroke:#d00,stroke-dasharray:4']
    : [];
  return ['flowchart LR', ...body, ...style];
}

export function drawDot(graph: Graph): string[] {
  const escape = (label: string): string => label.replaceAll(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
  const body = statements(graph, {
    node: (id, label, isFaulty) =>
      `${id} [label="${escape(label)}"${isFaulty ? ', color=red, style=dashed' : ''}];`,
    group: (id, label) => [`subgraph cluster_${id} { label="${escape(label)}";`, '}'],
    edge: (from, to, isLazy) => `${from} -> ${to}${isLazy ? ' [label="lazy", style=dashed]' : ''};`,
  });
  return ['digraph {', '  rankdir=LR;', '  node [shape=box];', ...body, '}'];
}

// Ids are made up, so that a name is only ever a label, and two services of one name stay two.
function statements(graph: Graph, syntax: Syntax): string[] {
  const ids = new Map<GraphNode, string>();
  walk(startsOf(graph), dependenciesOf, { enter: node => ids.set(node, `n${ids.size}`) });
  const groups = new Map<string | undefined, string[]>([[undefined, []]]);
  for (const [node, id] of ids) {
    const line = syntax.node(id, labelOf(node), node.fault !== undefined);
    addTo(groups, node.group, line);
  }
  const nodes = [...groups].flatMap(([name, lines], index) => {
    if (name === undefined) return lines;
    const [open, close] = syntax.group(`g${index}`, printable(name));
    return [open, ...lines.map(line => `  ${line}`), close];
  });
  const edges = [...ids].flatMap(([node, id]) =>
    dependenciesOf(node).map(to => syntax.edge(id, String(ids.get(to)), isLazyIn(node, to))),
  );
  return [...nodes, ...edges].map(statement => `  ${statement}`);
}
