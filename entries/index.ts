/// <reference types="node" preserve="true" />
export {
  EntryScript as default,
  EntryScript,
  ExitError,
  isMain,
  type Main,
  MainNotImplementedError,
  runIfMain,
  runMain,
  type RunOptions,
} from '@mainwire/entry-core';
export {
  type Identifier,
  identifier,
  launch,
  type Launched,
  RunContext,
  wire,
  type Wiring,
} from '@mainwire/launcher';
