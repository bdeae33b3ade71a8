// Tells when the person tries again. Which action has failed is unknown, since a handler may fail long after its event.
import { onMounted, onUnmounted } from 'vue'
import { listenFirst } from './listen-first.js'

export interface Actions {
  /** The control that the person last used. */
  lastUsed?: Element
}

const controls = 'button,a,[role=button],[type=submit],[type=button]'

/** Clicks, submissions and the Enter key, before the app's handlers, which may fail again. Gives a function that stops it. */
function onAction(listener: (target: Element, type: string) => void): () => void {
  return listenFirst(['click', 'submit', 'keydown'], ({ target, type, key }: Event & { key?: string }) => {
    if (target instanceof Element && (type !== 'keydown' || key === 'Enter')) listener(target, type)
  })
}

/** Call it in `setup()`. */
export function noteLastUsed(actions: Actions): void {
  let stop: (() => void) | undefined
  onMounted(() => (stop = onAction((target) => target.matches('input,textarea') || (actions.lastUsed = target))))
  onUnmounted(() => stop?.())
}

/** Calls back when the person uses a control in the page, or the one that they used last. Gives a function that stops it. */
export function onNextTry(
  isInPage: (target: Element) => boolean,
  { lastUsed }: Actions,
  listener: () => void,
): () => void {
  return onAction((target, type) => {
    if (isInPage(target) ? type !== 'click' || target === lastUsed || target.closest(controls) : target === lastUsed)
      listener()
  })
}
