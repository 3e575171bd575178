const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

/** docs/class.md states these. Lengths are in characters. */
export const CLASS_LIMITS = {
  learners: 10_000,
  name: 40,
  seat: 20,
  note: 500,
  output: 4000,
  announcement: 300,
  answer: 2000,
  messages: 20,
  line: 300,
  listBytes: 2_000_000,
  eventsAtOnce: 50,
  packedTicks: 32_000,
};

/** In milliseconds. */
export const TIMING = {
  learnerPoll: 3 * SECOND,
  helperPoll: 2 * SECOND,
  /** How often a learner's polling is written down. */
  heartbeat: 20 * SECOND,
  /** A browser lets a hidden tab poll only once a minute. */
  away: 90 * SECOND,
  /** An event that waited longer than this to be sent comes from a browser that had no network. */
  offline: 30 * SECOND,
  /** How long a learner is shown that their request was solved. */
  solvedNotice: 5 * MINUTE,
  /** How long the pace of the queue says anything about the next wait. */
  pace: HOUR,
  /** Within this, every instance has asked its store for news, and has put back what that had lost. */
  mending: 70 * SECOND,
  /** How long a step is kept on screen before it counts as the learner's. */
  dwell: 8 * SECOND,
  /** How often, at most, a learner who uses the page but stays on one step says so. */
  stillActive: 5 * MINUTE,
  /** Someone who has done nothing for this long has gone home, even if their laptop still polls. */
  goneHome: 3 * HOUR,
  /** When a helper is asked about their claim, and when it lapses with no answer. */
  claimQuestion: 10 * MINUTE,
  claimLapse: 15 * MINUTE,
  /** Long enough to install another system. */
  handoff: 12 * HOUR,
  /** From the event, or else from when a learner was last seen, which is written down once in each `renewal`. */
  personalRecord: 7 * 24 * HOUR,
  renewal: HOUR,
};
