/** What a stage tells of itself, as far as the end of the run depends on it. */
export interface StageResult {
  /** Main, or start-up in its place, ended by itself: it was not left, and did not overrun or reject with the abort. */
  readonly mainFinished?: boolean;
  /** Something that ran out of time is still running. */
  readonly abandonedWork?: boolean;
  /** The services that were opening when the event loop ran dry, so that only a release can end their wait. */
  readonly stalled?: readonly string[];
  readonly releasedServices?: boolean;
}
