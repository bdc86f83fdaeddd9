/// <reference types="node" preserve="true" />
export { type LooseResult, type StrictResult, type Usage, usage, UsageError } from '@mainwire/usage';
