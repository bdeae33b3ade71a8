// Listens to the page: for errors that Vue never sees, and for what the person did before them.
import type { App } from 'vue'
import { pageLinks, type CaptureLink } from '../../shared/link.js'
import { attempt, read } from '../../shared/safely.js'
import { appMountedOn } from '../../shared/vue-reads.js'
import { patch } from '../patch.js'
import type { ErrorCaptureOptions } from '../types.js'
import { watchCutRequests } from './cut-requests.js'
import { createTypedText } from './typed-text.js'

/** Never its text, value or label, which are the person's own. */
function describeElement({ localName, id, classList }: Element): string {
  return [localName + (id && `#${id}`), ...classList].slice(0, 3).join('.')
}

function isElement(node: unknown): node is Element {
  return node instanceof Element
}

/**
 * Nothing says which app an uncaught error belongs to, so the first capture takes it. What that turns down by its
 * files goes only to captures that have named theirs: any other may be a vendor's.
 */
function reportUncaught(error: unknown, source: 'window' | 'rejection', [link, ...others]: CaptureLink[]): void {
  const claimants = others.filter(({ claimsFiles }) => claimsFiles)
  const passOn = (): void => void Promise.resolve().then(() => reportUncaught(error, source, claimants))
  void link?.report(error, source, { passOn: claimants.length > 0 ? passOn : undefined })
}

/** Returns a function that undoes it. */
export function hookPage(link: CaptureLink, apps: ReadonlySet<App>, options: ErrorCaptureOptions): () => void {
  const undoers = watchCutRequests(link, options.patchFetch !== false)
  const typedText = createTypedText(options.typedText !== 'secrets')
  link.typedText = typedText.json
  let isActive = true
  let address = location.href

  function on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    // Errors in the capturing phase would include every broken image.
    const capture = type === 'click' || type === 'input' || type === 'change'
    window.addEventListener(type, listener, capture)
    undoers.push(() => window.removeEventListener(type, listener, capture))
  }

  function noteAddress(): void {
    const from = address
    address = location.href
    if (isActive && address !== from) link.trace('navigation', address, undefined, { from })
  }

  on('error', ({ error, message, filename, lineno, colno }) => {
    const thrown = error ?? { name: 'Error', message, stack: filename && `at ${filename}:${lineno}:${colno}` }
    if (pageLinks[0] === link) reportUncaught(thrown, 'window', pageLinks)
  })
  on('unhandledrejection', (event) => {
    // Promise libraries raise a CustomEvent, with the reason inside.
    const reason: unknown = 'reason' in event ? event.reason : read(read(event, 'detail'), 'reason')
    if (pageLinks[0] === link) reportUncaught(reason, 'rejection', pageLinks)
  })
  on('popstate', noteAddress)
  for (const type of ['input', 'change'] as const) on(type, (event) => attempt(() => typedText.hear(event)))
  on('click', (event) =>
    attempt(() => {
      typedText.markSecretFields()
      const path = event.composedPath().filter(isElement)
      const app = path.map(appMountedOn).find(Boolean)
      const selector = path.slice(0, 3).map(describeElement).reverse().join(' > ')
      if (selector && (!app || apps.has(app))) link.trace('click', selector, undefined, { isMarkup: true })
    }),
  )

  for (const name of options.maxBreadcrumbs === 0 ? [] : (['pushState', 'replaceState'] as const)) {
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
