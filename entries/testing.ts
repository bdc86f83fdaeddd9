/// <reference types="node" preserve="true" />
export {
  checkEntry,
  type EntryResult,
  type EntryRun,
  type Problem,
  runEntry,
  type Warning,
} from '@mainwire/launcher';
