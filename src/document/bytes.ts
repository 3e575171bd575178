const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];

/** As in "85 MB" or "1.2 GB". */
export function sizeInWords(bytes: number, language = "en"): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes) * 1.0005) / 3));
  const amount = bytes / 1000 ** power;
  const unitDisplay = power === 0 ? "long" : "short";
  const maximumFractionDigits = amount < 10 ? 1 : 0;
  return amount.toLocaleString(language.replace("_", "-"), {
    style: "unit",
    unit: UNITS[power],
    unitDisplay,
    maximumFractionDigits,
  });
}
