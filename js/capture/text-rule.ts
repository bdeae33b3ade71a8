/** Whether a user's text or pattern is found in `text`. Unlike `test`, `search` ignores a pattern's `lastIndex`. */
export function isFoundIn(text: string, rule: string | RegExp): boolean {
  return typeof rule === 'string' ? text.includes(rule) : text.search(rule) >= 0
}
