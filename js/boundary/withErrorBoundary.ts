import { defineComponent, getCurrentInstance, h, shallowRef, watch, type Component } from 'vue'
import { checkOptions, refuse } from '../shared/validate.js'
import { cachingName, isAsyncWrapper, isKeepAlive, isVueFlag, optionsOf } from '../shared/vue-reads.js'
import { boundaryProps as propsOfBoundary, ErrorBoundary } from './ErrorBoundary.js'
import type { ErrorBoundaryProps } from './types.js'

type Guard = (this: unknown, to: unknown, from: unknown, next?: () => void) => unknown

const innerKey = Symbol()
/** These say where the wrapper stands in the tree, which tools such as Vue Test Utils go by. */
const wrappersOwn: (string | symbol)[] = ['$', '$parent']

/** The router looks for guards on the route's component, and calls two of them on its instance. */
function routeGuards(component: Component): Record<string, unknown> {
  const { beforeRouteEnter, beforeRouteUpdate, beforeRouteLeave } = optionsOf(component) as Record<
    string,
    Guard | undefined
  >
  // A proxy keeps the function's length, by which the router knows whether it takes `next`.
  const onInner = (guard: Guard | undefined): Guard | undefined =>
    guard &&
    new Proxy(guard, {
      apply(_, wrapper: { [innerKey]?: object } | undefined, given: Parameters<Guard>) {
        const inner = wrapper?.[innerKey]
        // A page that has failed has nothing to guard.
        return inner ? guard.apply(inner, given) : guard.length > 2 ? given[2]?.() : undefined
      },
    })
  return {
    beforeRouteEnter,
    beforeRouteUpdate: onInner(beforeRouteUpdate),
    beforeRouteLeave: onInner(beforeRouteLeave),
  }
}

/** The component inside a boundary of its own. Props, events, slots, exposed members and route guards pass through. */
export function withErrorBoundary<C extends Component>(component: C, boundaryProps: ErrorBoundaryProps = {}): C {
  if (Object(component) !== component) refuse('component', 'a component', component)
  checkOptions('boundaryProps', boundaryProps, [...Object.keys(propsOfBoundary()), 'onError', 'onReset'])

  return defineComponent({
    ...routeGuards(component),
    // For `<KeepAlive include>`.
    get name() {
      return cachingName(component)
    },
    inheritAttrs: false,
    setup(_props, { attrs, slots, expose }) {
      const inner = shallowRef<object>()
      // The members are unknown until it mounts, and change with each reset.
      const forwarder: ProxyHandler<object> = {
        has: (_, key) => key === innerKey || (!wrappersOwn.includes(key) && !!inner.value && key in inner.value),
        get(_, key) {
          if (key === innerKey) return inner.value
          return isVueFlag(key) ? undefined : inner.value && Reflect.get(inner.value, key)
        },
        set: (_, key, value) => isVueFlag(key) || (!!inner.value && Reflect.set(inner.value, key, value)),
      }
      expose(new Proxy({}, forwarder))
      // A lazy component has just got its name, and `KeepAlive` must look again.
      const parent = getCurrentInstance()?.parent ?? null
      if (isAsyncWrapper(component) && isKeepAlive(parent))
        watch(inner, () => parent.proxy?.$forceUpdate(), { once: true })
      return () => h(ErrorBoundary, boundaryProps, () => h(component as Component, { ...attrs, ref: inner }, slots))
    },
  }) as unknown as C
}
