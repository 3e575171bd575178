const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const SHORTHANDS: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  x: "%m/%d/%y",
};

/** Text, or a number with its usual width and padding. */
type TimeField = string | [value: number, width: number, padding?: string];

function fieldsOf(time: Date): Record<string, TimeField> {
  const year = time.getUTCFullYear();
  const month = time.getUTCMonth();
  const hour = time.getUTCHours();
  const dayName = DAYS[time.getUTCDay()] ?? "";
  const monthName = MONTHS[month] ?? "";
  return {
    Y: [year, 4],
    C: [Math.floor(year / 100), 2],
    y: [year % 100, 2],
    m: [month + 1, 2],
    B: monthName,
    b: monthName.slice(0, 3),
    d: [time.getUTCDate(), 2],
    e: [time.getUTCDate(), 2, " "],
    j: [Math.floor((time.getTime() - Date.UTC(year, 0, 0)) / 86_400_000), 3],
    A: dayName,
    a: dayName.slice(0, 3),
    u: [time.getUTCDay() || 7, 1],
    w: [time.getUTCDay(), 1],
    H: [hour, 2],
    k: [hour, 2, " "],
    I: [hour % 12 || 12, 2],
    l: [hour % 12 || 12, 2, " "],
    M: [time.getUTCMinutes(), 2],
    S: [time.getUTCSeconds(), 2],
    L: [time.getUTCMilliseconds(), 3],
    s: [Math.floor(time.getTime() / 1000), 1],
    p: hour < 12 ? "AM" : "PM",
    P: hour < 12 ? "am" : "pm",
    z: "+0000",
    Z: "UTC",
    n: "\n",
    t: "\t",
    "%": "%",
  };
}

/** Ruby's `strftime`, in UTC so that every machine shows the same page. As in Ruby, an unknown field stays as it is. */
export function strftime(time: Date, format: string): string {
  const fields = fieldsOf(time);
  return format.replace(/%([-_0^]?)([A-Za-z%])/g, (written, flag: string, letter: string) => {
    const shorthand = SHORTHANDS[letter];
    const field = shorthand ? strftime(time, shorthand) : fields[letter];
    if (field === undefined) return written;
    if (typeof field === "string") return flag === "^" ? field.toUpperCase() : field;
    const [value, width, padding = "0"] = field;
    return String(value).padStart(flag === "-" ? 0 : width, flag === "_" ? " " : flag === "0" ? "0" : padding);
  });
}
