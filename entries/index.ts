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
  runTask,
} from '@mainwire/entry-core';
export {
  type Identifier,
  identifier,
  launch,
  type Launched,
  type Lazy,
  lazy,
  type ListIdentifier,
  RunContext,
  type Scope,
  wire,
  type Wiring,
} from '@mainwire/launcher';
