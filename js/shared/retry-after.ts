const longestWait = 24 * 3_600_000
/** As a number of seconds this would be 31 years, so it is a time. */
const firstUnixTime = 1e9

/** The wait that a `Retry-After` header asks for, in milliseconds, up to a day. */
export function readRetryAfter(header: unknown): number | undefined {
  const text = String(header ?? '').trim()
  const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN
  if (seconds < firstUnixTime) return Math.min(seconds * 1000, longestWait)
  // `Date.parse` would take a date with no zone for local time, and finds a date in nearly anything.
  const hasZone = /(GMT|UTC?|\dZ|\b[ECMP][SD]T)\b|:\d\d(\.\d+)? ?[+-]\d\d/i.test(text)
  const date = /\d:\d\d/.test(text) ? Date.parse(hasZone ? text : text + (/\dT\d/.test(text) ? 'Z' : ' GMT')) : NaN
  // Some servers count a Unix time in milliseconds.
  const wait = (seconds < firstUnixTime * 1000 ? seconds * 1000 : seconds || date) - Date.now()
  // A time that has passed may only mean that this clock is ahead.
  return wait > 0 ? Math.min(wait, longestWait) : undefined
}
