// Knows which of the page's fields the person has filled in, since a reload or a new mount would lose that.
import { shallowReactive } from 'vue'
import { hasPage } from './environment.js'
import { listenFirst } from './listen-first.js'

export type Field = HTMLElement & { value?: string; form?: unknown }

interface Draft {
  /** At the time of the input. */
  ancestors: EventTarget[]
  isSubmitted?: boolean
}

const drafts = /* @__PURE__ */ shallowReactive(new Map<Field, Draft>())
let followers = 0
let stopListening: (() => void) | undefined

/** What Vue has removed ends at one of its old ancestors. What `KeepAlive` has hidden has a new one. */
function isKept([field, { ancestors }]: [Field, Draft]): boolean {
  return (field.isConnected || !ancestors.includes(field.getRootNode())) && !!(field.value ?? field.textContent)
}

function hear(event: Event): void {
  const ancestors = event.composedPath()
  const target = ancestors[0] as Field
  if (event.type === 'input') drafts.set(target, { ancestors })
  for (const entry of drafts) {
    if (!isKept(entry)) drafts.delete(entry[0])
    else if (entry[0].form === target) entry[1].isSubmitted = true
  }
}

/** Gives a function that stops it. */
export function followDrafts(): () => void {
  if (!followers++ && hasPage()) stopListening = listenFirst(['input', 'submit'], hear)
  return () => void (--followers || (stopListening?.(), drafts.clear()))
}

/** Those on screen, and those in a cached tab. It is reactive. */
export function filledFields(): [Field, Draft][] {
  return [...drafts].filter(isKept)
}
