// What the other packages may use. What users get is chosen in entries/.
export { describeRelease, nameAnonymous } from './graph/describe.js';
export type { Graph, GraphNode, Problem } from './graph/graph.js';
export { findProblems } from './graph/problems.js';
export { walk } from './graph/walk.js';
export { type Identifier, identifier, type ListIdentifier } from './ids/identifier.js';
export { type Lazy, lazy } from './ids/lazy.js';
export { type Optional, optional } from './ids/optional.js';
export { RunContext } from './ids/run-context.js';
export type { Launched } from './launch/launch-types.js';
export { launch } from './launch/launch.js';
export { launcherOf } from './launch/launcher.js';
export { wire } from './launch/wire.js';
export type { Opened } from './open/open-types.js';
export { open } from './open/open.js';
export type { Module, Scope, Wiring } from './wiring/wiring-types.js';
export { checkEntry, WHAT_CAN_BE_INSPECTED } from './testing/check-entry.js';
export { findWarnings, type Warning } from './testing/warnings.js';
export { type EntryResult, type EntryRun, runEntry } from './testing/run-entry.js';
