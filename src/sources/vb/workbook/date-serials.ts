const DAY = 86_400_000;

/** The day that has the number 0, as far as days after February 1900 are concerned. */
function epoch(countsFrom1904: boolean): number {
  return countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

/** Nothing for a number that is no whole day from March 1900 on. Before that, Excel's calendar has a day too many. */
export function isoDateOf(serial: number, countsFrom1904: boolean): string | undefined {
  const time = epoch(countsFrom1904) + serial * DAY;
  const isPlain = Number.isInteger(serial) && time >= Date.UTC(1900, 2, 1) && time <= Date.UTC(9999, 11, 31);
  return isPlain ? new Date(time).toISOString().slice(0, 10) : undefined;
}

/** Of a date, a time or both in ISO 8601. */
export function serialOf(iso: string, countsFrom1904: boolean): number {
  const local = iso.replace(/^T|Z$/g, '');
  if (/^\d\d:/.test(local)) return Date.parse(`1970-01-01T${local}Z`) / DAY;
  return (Date.parse(local.includes('T') ? `${local}Z` : local) - epoch(countsFrom1904)) / DAY;
}
