/// <reference types="node" preserve="true" />
export { type Usage, usage, UsageError } from '@mainwire/usage';
