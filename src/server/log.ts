/** Hears what the server has to say. `details` are for machines, and the message stands without them. */
export type Log = (level: "info" | "warn" | "error", message: string, details?: object) => void;
