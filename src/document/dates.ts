/** When a date such as 2027-03-06 starts, in this machine's time zone. */
export function startOfDay(date: string): number {
  return new Date(`${date}T00:00`).getTime();
}

export function isAhead(date: string | undefined): boolean {
  return date !== undefined && Date.now() < startOfDay(date);
}
