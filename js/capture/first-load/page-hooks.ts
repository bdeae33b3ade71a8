// Listens to the page: for errors that Vue never sees, and for what the person did before them.
import type { App } from 'vue'
import { pageLinks, type CaptureLink } from '../../shared/link.js'
import { attempt } from '../../shared/safely.js'
import { appMountedOn } from '../../shared/vue-reads.js'
import { patch } from '../patch.js'
import { read } from '../read-value.js'
import { watchCutRequests } from './cut-requests.js'
import { createTypingNoter } from './typed-text.js'

/** Never its text, value or label, which are the person's own. */
function describeElement({ localName, id, classList }: Element): string {
  return [localName + (id && `#${id}`), ...classList].slice(0, 3).join('.')
}

function isElement(node: unknown): node is Element {
  return node instanceof Element
}

/** Returns a function that undoes it. */
export function hookPage(link: CaptureLink, apps: ReadonlySet<App>): () => void {
  const undoers = watchCutRequests(link)
  const noteTyping = createTypingNoter()
  let isActive = true
  let address = location.href

  function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    // Errors in the capturing phase would include every broken image.
    const capture = type === 'click' || type === 'input'
    window.addEventListener(type, listener, capture)
    undoers.push(() => window.removeEventListener(type, listener, capture))
  }

  function noteAddress(): void {
    const from = address
    address = location.href
    if (isActive && address !== from) link.trace('navigation', address, undefined, { from })
  }

  // Nothing says which app such an error belongs to, so the first takes it.
  on('error', ({ error, message, filename, lineno, colno }) => {
    const thrown = error ?? { name: 'Error', message, stack: filename && `at ${filename}:${lineno}:${colno}` }
    if (pageLinks[0] === link) void link.report(thrown, 'window')
  })
  on('unhandledrejection', (event) => {
    // Promise libraries raise a CustomEvent, with the reason inside.
    const reason: unknown = 'reason' in event ? event.reason : read(read(event, 'detail'), 'reason')
    if (pageLinks[0] === link) void link.report(reason, 'rejection')
  })
  on('popstate', noteAddress)
  on('input', (event) => attempt(() => (link.typed = noteTyping(event) ?? link.typed)))
  on('click', (event) =>
    attempt(() => {
      const path = event.composedPath().filter(isElement)
      const app = path.map(appMountedOn).find(Boolean)
      if (path[0] && (!app || apps.has(app)))
        link.trace('click', path.slice(0, 3).map(describeElement).reverse().join(' > '))
    }),
  )

  for (const name of ['pushState', 'replaceState'] as const) {
    const undo = patch(history, name, (original) => (...given) => {
      original.apply(history, given)
      noteAddress()
    })
    undoers.push(undo)
  }

  pageLinks.push(link)
  return () => {
    isActive = false
    pageLinks.splice(pageLinks.indexOf(link), 1)
    for (const undo of undoers) undo()
  }
}
