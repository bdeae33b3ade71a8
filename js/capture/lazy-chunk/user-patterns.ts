// Runs the user's regular expressions for the core, which has no engine for them.
import { attempt } from '../../shared/safely.js'

/** A CDN's `chart.js@4.4.1` looks like an e-mail address. */
const packageVersion = /^[\w.+-]*@\d+(\.\d+){0,2}(-[\w.]+)?$/

/** Global copies. They are called from inside the wasm, where a subclass's own code must not run. */
export function ownCopies(rules: readonly unknown[]): RegExp[] {
  const patterns = rules.filter((rule) => rule instanceof RegExp)
  return patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
}

/** The start and the end of each match. It never throws: if a pattern does, that is all of the text. */
export function findMatches(patterns: RegExp[], text: string, isFile: boolean): number[] {
  const bounds = ({ 0: match, index }: RegExpExecArray): number[] =>
    match && !(isFile && packageVersion.test(match)) ? [index, index + match.length] : []
  return attempt(() => patterns.flatMap((pattern) => [...text.matchAll(pattern)].flatMap(bounds))) ?? [0, text.length]
}
