// Remembers what is in the page's fields, so that the core can take it out of reports. It never leaves memory.
import { clip } from '../read-value.js'

const mostFields = 30

/** It takes an `input` event. If that is of a text field, it gives all the text that it remembers, as JSON. */
export function createTypingNoter(): (event: Event) => string | undefined {
  /**
   * A field's text; its text before the person began to delete, for a request that is still under way; and its text in
   * lower case, since the core knows only the cases of ASCII.
   */
  const byField = new WeakMap<Element, [now: string, before: string, lowered: string]>()
  let recent: string[][] = []

  return (event) => {
    const field = event.composedPath()[0] as HTMLInputElement
    if (!field.matches('textarea,input:not([type=checkbox],[type=radio],[type=range])')) return undefined
    const [old, now] = [byField.get(field), clip(field.value.trim())]
    const texts: [string, string, string] = [now, old?.[1].startsWith(now) ? old[1] : now, now.toLowerCase()]
    byField.set(field, texts)
    recent = [texts, ...recent.filter((other) => other !== old)].slice(0, mostFields)
    return JSON.stringify(recent)
  }
}
