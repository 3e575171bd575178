/** A command was asked for something that it cannot do. The message is one line, and says what to do instead. */
export class UsageError extends Error {}
