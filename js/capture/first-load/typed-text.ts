// Remembers what is typed into the page's fields, so that the core can take it out of reports. It never leaves memory.
import { remember } from '../../shared/remember.js'
import { clip } from '../read-value.js'

/** Of each kind. */
const mostFields = 30
const mostFinishedTexts = 4

const textFields =
  'textarea,input:not([type=checkbox],[type=radio],[type=range]),[contenteditable]:not([contenteditable=false])'
const secretFields =
  '[type=password],[name*="password" i],[autocomplete*=password],[autocomplete*=cc-],[autocomplete*=one-time-code]'

interface Field {
  now: string
  /** Its text before the person began to delete, for a request that is still under way. */
  fullest: string
  /** What was submitted, cleared or replaced, latest first. */
  finished: string[]
}

export interface TypedText {
  /** Takes an `input` or a `change` event. */
  hear(event: Event): void
  /** Call it before "show password" can have changed a field's type. */
  markSecretFields(): void
  /** As src/capture/analyse/redact/typed.rs reads it. */
  json(): string
}

/** An editor's text has a line for each paragraph. */
function textOf(element: Element): string {
  const line = (node: Node): string => (/^(P|DIV|BR|H\d)$/.test(node.nodeName) ? '\n' : '') + node.textContent
  return clip(((element as HTMLInputElement).value ?? Array.from(element.childNodes, line).join('')).trim())
}

/** Whether one insertion makes `longer` of `text`. */
function growsInto(text: string, longer: string): boolean {
  let same = 0
  while (same < text.length && text[same] === longer[same]) same++
  return longer.length >= text.length && longer.endsWith(text.slice(same))
}

function finish(field: Field, text: string): void {
  if (text) field.finished = [...new Set([text, ...field.finished])].slice(0, mostFinishedTexts)
}

function edit(field: Field, now: string): void {
  const isDeleting = !!now && growsInto(now, field.fullest)
  if (!isDeleting && !growsInto(field.fullest, now)) finish(field, field.fullest)
  if (!isDeleting) field.fullest = now
  field.now = now
}

/** Also in lower case, since the core knows only the cases of ASCII. */
function textsIn(fields: Map<Field, Field>): string[] {
  const texts = [...fields.keys()].reverse().flatMap(({ now, fullest, finished }) => [now, fullest, ...finished])
  return [...new Set(texts.flatMap((text) => [text, text.toLowerCase(), ...text.split('\n')]))]
}

export function createTypedText(followsAll: boolean): TypedText {
  const byElement = new WeakMap<Element, Field>()
  const wasSecret = new WeakSet<Element>()
  const [secret, ordinary] = [new Map<Field, Field>(), new Map<Field, Field>()]
  let json: string | undefined = ''

  return {
    hear(event) {
      const element = event.composedPath()[0] as Element
      if (!element.matches(textFields)) return
      if (element.matches(secretFields)) wasSecret.add(element)
      if (!followsAll && !wasSecret.has(element)) return
      const field = byElement.get(element) ?? { now: '', fullest: '', finished: [] }
      byElement.set(element, field)
      edit(field, textOf(element))
      if (event.type === 'change') finish(field, field.now)
      remember(wasSecret.has(element) ? secret : ordinary, field, field, mostFields)
      json = undefined
    },
    markSecretFields: () => document.querySelectorAll('input[type=password]').forEach((it) => wasSecret.add(it)),
    json: () => (json ??= JSON.stringify({ secret: textsIn(secret), ordinary: textsIn(ordinary) })),
  }
}
