// The built-in notice for a whole page: at the foot of the window, however long the page is.
import { h, onBeforeUnmount, onMounted, type Component, type VNode } from 'vue'
import { BuiltInFallback, type View } from '../boundary/BuiltInFallback.js'

const floating = {
  // As a popover it is above dialogs, and outside any transform.
  popover: 'manual',
  style:
    'position:fixed;inset:var(--ballast-inset,auto 1em 1em);z-index:2147483647;box-sizing:border-box;width:auto;' +
    'height:auto;max-width:30em;margin:0 auto;pointer-events:auto;box-shadow:0 .25em 1.5em #0005;' +
    'color:var(--ballast-color,CanvasText);background:var(--ballast-background,Canvas)',
  // A dialog may take a click outside its own box for a wish to close it.
  onClick: (event: Event) => event.stopPropagation(),
}

function isModal(dialog: Element): boolean {
  if (dialog.getClientRects().length === 0) return false
  // Reka's says so only by what it does to the rest of the page.
  const blocksPage = dialog.getAttribute('data-state') === 'open' && document.body.style.pointerEvents === 'none'
  return blocksPage || dialog.matches(dialog.localName === 'dialog' ? '[open]:modal' : '[aria-modal=true]')
}

function topModal(): HTMLElement | undefined {
  const modals = [...document.querySelectorAll<HTMLElement>('dialog[open],[role=dialog],[role=alertdialog]')].filter(
    isModal,
  )
  const hasFocus = (modal: Element): boolean => modal.contains(document.activeElement)
  return modals.filter(hasFocus).at(-1) ?? modals.at(-1)
}

/**
 * Outside an open modal nothing can be pressed or heard, so the box goes inside it meanwhile. The root is a fragment,
 * whose ends stay where Vue has put them.
 */
export const FloatingNotice: Component<{ view: View }> = {
  isBallastPart: true,
  props: ['view'],
  setup(props: { view: View }) {
    let box: HTMLElement
    let home: Node
    let observer: MutationObserver | undefined

    function place(): void {
      const modal = home.isConnected ? topModal() : undefined
      if (!modal && box.previousSibling !== home) (home as ChildNode).after(box)
      else if (modal && box.parentNode !== modal) modal.append(box)
      if (box.isConnected) box.togglePopover?.(true)
    }

    onMounted(() => {
      home = box.previousSibling!
      place()
      observer = new MutationObserver(place)
      const attributeFilter = ['open', 'style', 'class', 'data-state', 'aria-modal']
      observer.observe(document.body, { subtree: true, childList: true, attributeFilter })
    })
    onBeforeUnmount(() => {
      observer?.disconnect()
      if (!home || box.previousSibling === home) return
      if (box.contains(document.activeElement)) box.parentElement?.focus()
      box.remove()
    })

    const onVnodeMounted = ({ el }: VNode): void => void (box = el as HTMLElement)
    return () => [
      h(BuiltInFallback, { ...floating, onVnodeMounted, view: { ...props.view, place: { localName: 'div' } } }),
    ]
  },
}
