// Runs the user's regular expressions for the core, which has no engine for them.
import { attempt } from '../../shared/safely.js'

const mark = '[redacted]'
/** A CDN's `chart.js@4.4.1` looks like an e-mail address. */
const packageVersion = /^[\w.+-]*@\d+(\.\d+){0,2}(-[\w.]+)?$/

/** Global copies. They are called from inside the wasm, where a subclass's own code must not run. */
export function ownCopies(rules: readonly unknown[]): RegExp[] {
  const patterns = rules.filter((rule) => rule instanceof RegExp)
  return patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
}

/** The text with its `%40` and the like undone, and for each offset in that, the offset in `text`. */
function decode(text: string): [string, number[]] {
  const offsets: number[] = []
  const decoded = text.replace(/%[2-7][\da-f]|[^]/gi, (piece, offset: number) => {
    offsets.push(offset)
    return piece.length > 1 ? decodeURIComponent(piece) : piece
  })
  return [decoded, [...offsets, text.length]]
}

function hideMatches(text: string, pattern: RegExp, isFile: boolean): string {
  const isSecret = (match: string): boolean => !!match && !(isFile && packageVersion.test(match))
  if (!text.includes('%')) return text.replace(pattern, (match) => (isSecret(match) ? mark : match))
  const isHidden = new Uint8Array(text.length)
  for (const [reading, offsets] of [[text], decode(text)] as [string, number[]?][]) {
    for (const { 0: match, index: start } of reading.matchAll(pattern)) {
      const end = start + match.length
      if (isSecret(match)) isHidden.fill(1, offsets?.[start] ?? start, offsets?.[end] ?? end)
    }
  }
  return text.replace(/[^]/g, (letter, at: number) => (isHidden[at] ? (isHidden[at - 1] ? '' : mark) : letter))
}

/** Gives the text only if it has changed. It never throws. */
export function applyPatterns(patterns: RegExp[], text: string, isFile: boolean): string | undefined {
  const apply = (rest: string, pattern: RegExp): string =>
    rest
      .split(mark)
      .map((piece) => hideMatches(piece, pattern, isFile))
      .join(mark)
  const redacted = attempt(() => patterns.reduce(apply, text)) ?? mark
  return redacted === text ? undefined : redacted
}
