/// <reference types="node" preserve="true" />
export { type LooseResult, type Usage, usage, UsageError } from '@mainwire/usage';
