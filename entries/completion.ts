/// <reference types="node" preserve="true" />
export { completionScript } from '@mainwire/usage';
