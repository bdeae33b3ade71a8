import { h, shallowRef, type VNode } from 'vue'
import { mayNeedReload, reloadPage } from '../shared/component.js'
import { isDevelopment } from '../shared/environment.js'
import { attempt } from '../shared/safely.js'
import { fitIn, isInSvg, takesOnlyOptions, takesOnlyPhrases, type Place } from './places.js'
import { messageOf } from './tell-console-and-app.js'
import type { ErrorBoundaryProps, FallbackProps, NoticeProps } from './types.js'

export type View = FallbackProps &
  Partial<NoticeProps> &
  Pick<ErrorBoundaryProps, 'labels' | 'showStack'> & { place: Place; isFromHandler: boolean }

// Vue sets these through the CSSOM, which a content security policy allows. Text takes the page's
// colour and the tints are translucent, so light and dark pages both work.
const boxStyle =
  'display:flex;flex-wrap:wrap;align-items:center;gap:.5em;padding:1em;border-radius:var(--ballast-radius,.5em);' +
  'border:1px solid var(--ballast-accent,#e5484d);background:var(--ballast-background,#e5484d14)'
/** An app's stylesheet colours these elements for its own backgrounds, and not for ours. */
const plainStyle = 'all:revert;color:inherit;'
const buttonStyle = `${plainStyle}font:inherit;padding:.4em .8em;border-radius:inherit;border:1px solid #888;background:none;cursor:pointer`
const rowStyle = `${plainStyle}width:100%;margin:0`
const textStyle = `${rowStyle};max-height:12em;overflow:auto;font-size:.8em`

export const BuiltInFallback = {
  isBallastPart: true,
  props: ['view'],
  setup(props: { view: View }) {
    const copying = shallowRef<'done' | 'refused'>()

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

    function box(message: string, isInPhrase: boolean): VNode {
      const { error, report, retry, dismiss, isFromHandler, labels, showStack = isDevelopment() } = props.view
      const text = copying.value === 'refused' ? details() : showStack && stack()
      const block = (tag: string): string => (isInPhrase ? 'span' : tag)
      return h(block('div'), { role: 'alert', tabindex: -1, class: 'ballast-fallback', style: boxStyle }, [
        h('strong', { style: rowStyle }, message),
        report &&
          h(block('p'), { style: rowStyle }, [
            labels?.reference ?? 'Reference:',
            ' ',
            h('code', { style: plainStyle }, report.reference),
          ]),
        // After a handler's 422 the person may put it right, so there is always a way back.
        retry && (isFromHandler || report?.retryable !== false) && button(labels?.retry ?? 'Try again', retry),
        mayNeedReload(messageOf(error)) && button(labels?.reload ?? 'Reload the page', reloadPage),
        button(copying.value === 'done' ? (labels?.copied ?? 'Copied') : (labels?.copy ?? 'Copy details'), copy),
        dismiss && button(labels?.dismiss ?? 'Dismiss', dismiss),
        text && h(block('pre'), { tabindex: 0, style: textStyle }, text),
      ])
    }

    return () => {
      const { labels, place } = props.view
      const message = labels?.message ?? 'Something went wrong.'
      if (takesOnlyOptions(place)) return h('option', { disabled: true, class: 'ballast-fallback' }, message)
      if (isInSvg(place))
        return h('text', { role: 'alert', class: 'ballast-fallback', y: '1em', fill: 'currentColor' }, message)
      return fitIn(place, box(message, takesOnlyPhrases(place)))
    }
  },
}
