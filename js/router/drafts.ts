// Knows whether a reload would lose something that the person has typed.
import { hasPage } from '../shared/environment.js'
import { ignore } from '../shared/safely.js'
import { listenFirst } from './listen-first.js'

const textFields = 'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=search])'

type Field = HTMLElement & { value?: string; form?: unknown }

export interface Drafts {
  exist(): boolean
  stop(): void
}

export function followDrafts(): Drafts {
  /** The fields that have been typed in, each with its ancestors at the time. */
  const fields = new Map<Field, EventTarget[]>()

  function dropEmptyAndRemoved(): void {
    for (const [field, ancestors] of fields) {
      // What Vue has removed ends at one of its old ancestors. What `KeepAlive` has hidden has a new one.
      const isRemoved = !field.isConnected && ancestors.includes(field.getRootNode())
      if (isRemoved || !(field.value ?? field.textContent)) fields.delete(field)
    }
  }

  function hear(event: Event): void {
    const path = event.composedPath()
    const target = path[0] as Field
    if (event.type === 'submit') fields.forEach((_, field) => field.form === target && fields.delete(field))
    else if (target.matches?.(textFields)) fields.set(target, path)
    dropEmptyAndRemoved()
  }

  return {
    exist: () => (dropEmptyAndRemoved(), fields.size > 0),
    stop: hasPage() ? listenFirst(['input', 'submit'], hear) : ignore,
  }
}
