import { defineComponent, h, onMounted, shallowRef, type PropType, type VNode } from 'vue'
import { mayNeedReload, reloadPage } from '../shared/component.js'
import { isDevelopment } from '../shared/environment.js'
import { attempt } from '../shared/safely.js'
import { messageOf } from './tell-console-and-app.js'
import type { ErrorBoundaryProps, FallbackProps } from './types.js'

type View = FallbackProps &
  Pick<ErrorBoundaryProps, 'labels' | 'showStack'> & { lastFocused?: Element | null; isFromHandler: boolean }

// Vue sets these through the CSSOM, which a content security policy allows. Text takes the page's
// colour and the tints are translucent, so light and dark pages both work.
const boxStyle =
  'display:flex;flex-wrap:wrap;align-items:center;gap:.5em;padding:1em;border-radius:var(--ballast-radius,.5em);' +
  'border:1px solid var(--ballast-accent,#e5484d);background:var(--ballast-background,#e5484d14)'
const buttonStyle =
  'font:inherit;color:inherit;padding:.4em .8em;border-radius:inherit;border:1px solid #888;background:none;cursor:pointer'
const rowStyle = 'width:100%;margin:0;'

export const BuiltInFallback = /* @__PURE__ */ defineComponent({
  name: 'BallastPart',
  props: { view: { type: Object as PropType<View>, required: true } },
  setup(props) {
    const box = shallowRef<HTMLElement>()
    const copying = shallowRef<'done' | 'refused'>()

    // Someone at a keyboard would otherwise be sent back to the top of the page.
    onMounted(() => props.view.lastFocused?.isConnected === false && box.value?.focus({ preventScroll: true }))

    function stack(): string {
      const { error } = props.view
      const trace = attempt(() => `${(error as Error).stack ?? ''}`) ?? ''
      // Only V8 puts the message in the stack.
      return trace.includes(messageOf(error)) ? trace : `${messageOf(error)}\n${trace}`
    }

    const details = (): string => (props.view.report ? JSON.stringify(props.view.report, null, 2) : stack())

    async function copy(): Promise<void> {
      try {
        await navigator.clipboard.writeText(details())
        copying.value = 'done'
      } catch {
        // There is no clipboard on plain HTTP, so the details are shown to be copied by hand.
        copying.value = 'refused'
      }
    }

    const button = (label: string, onClick: () => unknown): VNode =>
      h('button', { type: 'button', style: buttonStyle, onClick }, label)

    return () => {
      const { error, report, reset, isFromHandler, labels, showStack = isDevelopment() } = props.view
      const text = copying.value === 'refused' ? details() : showStack && stack()
      const textStyle = `${rowStyle}max-height:12em;overflow:auto;font-size:.8em`
      return h('div', { ref: box, role: 'alert', tabindex: -1, class: 'ballast-fallback', style: boxStyle }, [
        h('strong', { style: rowStyle }, labels?.message ?? 'Something went wrong.'),
        report && h('p', { style: rowStyle }, [labels?.reference ?? 'Reference:', ' ', h('code', report.reference)]),
        // After a handler's 422 the person may put it right, so there is always a way back.
        (isFromHandler || report?.retryable !== false) && button(labels?.retry ?? 'Try again', reset),
        mayNeedReload(messageOf(error)) && button(labels?.reload ?? 'Reload the page', reloadPage),
        button(copying.value === 'done' ? (labels?.copied ?? 'Copied') : (labels?.copy ?? 'Copy details'), copy),
        text && h('pre', { tabindex: 0, style: textStyle }, text),
      ])
    }
  },
})
