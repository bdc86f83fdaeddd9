export { completionScript } from './completion/completion-script.js';
export type { ResultOf } from './types/result.js';
export type { LooseResult, StrictResult, Usage } from './types/usage-types.js';
export { UsageError } from './usage-error.js';
export { usage } from './usage.js';
