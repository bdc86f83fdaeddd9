// Loaded as a file of its own, for a check, a failed start, or a container that has scopes or lazy services.
export { containerGraph } from './container-graph.js';
export { problemsOf, wouldFailLater } from './problems-of-start.js';
