import type { ZodType, z } from "zod";

/** For each key: how to check it, an example, and what it means, which editors show. */
export type Shape<Settings> = (zod: typeof z) => {
  [Key in keyof Required<Settings>]: [ZodType<Settings[Key]>, example: string, description: string];
};
