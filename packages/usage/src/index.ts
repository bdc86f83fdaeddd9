export type { LooseResult, Usage } from './types/usage-types.js';
export { UsageError } from './usage-error.js';
export { usage } from './usage.js';
