import { defineComponent, h, shallowRef, type Component } from 'vue'
import { checkOptions, refuse } from '../shared/validate.js'
import { ErrorBoundary } from './ErrorBoundary.js'
import type { ErrorBoundaryProps } from './types.js'

/** The component inside a boundary of its own. Props, events, slots and exposed members pass through. */
export function withErrorBoundary<C extends Component>(component: C, boundaryProps: ErrorBoundaryProps = {}): C {
  if (Object(component) !== component) refuse('component', 'a component', component)
  checkOptions('boundaryProps', boundaryProps, [
    'fallback',
    'resetKeys',
    'preserve',
    'when',
    'showStack',
    'labels',
    'onError',
    'onReset',
  ])
  const { name, __name } = component as { name?: string; __name?: string }

  return defineComponent({
    // For `<KeepAlive include>`.
    name: name || __name,
    inheritAttrs: false,
    setup(_props, { attrs, slots, expose }) {
      const inner = shallowRef<object>()
      // The members are unknown until it mounts, and change with each reset.
      const forwarder: ProxyHandler<object> = {
        has: (_, key) => !!inner.value && key in inner.value,
        get: (_, key) => (isVueFlag(key) ? undefined : inner.value && Reflect.get(inner.value, key)),
        set: (_, key, value) => isVueFlag(key) || (!!inner.value && Reflect.set(inner.value, key, value)),
      }
      expose(new Proxy({}, forwarder))
      return () => h(ErrorBoundary, boundaryProps, () => h(component as Component, { ...attrs, ref: inner }, slots))
    },
  }) as unknown as C
}

function isVueFlag(key: string | symbol): boolean {
  return typeof key === 'string' && key.startsWith('__v_') && key !== '__v_skip'
}
