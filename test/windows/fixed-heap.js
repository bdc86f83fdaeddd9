import { spawnSync } from 'node:child_process';

// Some containers forbid it.
export const CAN_FIX_HEAP = spawnSync('setarch', ['-R', 'true']).status === 0;

/**
 * Gives the command and arguments that start one of Wine's programs, and its children, without random addresses.
 * Debian's Wine has no preloader to reserve 0x7ffe0000. About once in 5,000 starts Linux puts the heap there, and
 * Wine exits with 1: "failed to map the shared user data".
 */
export function withFixedHeap(command, args) {
  return CAN_FIX_HEAP ? ['setarch', ['-R', command, ...args]] : [command, args];
}
