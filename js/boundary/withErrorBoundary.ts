import {
  camelize,
  getCurrentInstance,
  h,
  shallowRef,
  type Component,
  type ComponentInternalInstance,
  type SetupContext,
} from 'vue'
import { drawNothingInVapor } from '../shared/component.js'
import { checkOptions, refuse } from '../shared/validate.js'
import { optionsOf } from '../shared/vue-reads.js'
import { boundaryProps as propsOfBoundary, ErrorBoundary } from './ErrorBoundary.js'
import { cacheOnceNamed, forwardTo, innerKey, showOptions } from './stand-in.js'
import type { ErrorBoundaryProps } from './types.js'

type Guard = (this: unknown, to: unknown, from: unknown, next?: () => void) => unknown
type Listener = (...given: unknown[]) => unknown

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

/** Vue does not render a component again when only a declared listener changes, so the latest is looked up at each call. */
function latestListener(wrapper: ComponentInternalInstance, name: string): Listener {
  return (...given) => {
    const listener = wrapper.vnode.props?.[name] as Listener | Listener[] | undefined
    return Array.isArray(listener) ? Promise.all(listener.map((one) => one(...given))) : listener?.(...given)
  }
}

/** What the wrapper was given, in the same spelling. */
function propsToPass(wrapper: ComponentInternalInstance): Record<string, unknown> {
  const { attrs, props, vnode } = wrapper
  const declared = (optionsOf(wrapper.type).props ?? {}) as Record<string, { default?: unknown } | null | undefined>
  // A default's factory has run for the wrapper, and must not run again.
  const passed = Object.fromEntries(
    Object.entries(props).filter(([name]) => typeof declared[name]?.default === 'function'),
  )
  for (const [name, value] of Object.entries(vnode.props ?? {})) {
    if (name in attrs) passed[name] = value
    else if (camelize(name) in props) passed[name] = value === undefined ? passed[camelize(name)] : value
    else if (/^on(?!Vnode)[^a-z]/.test(name)) passed[name] = latestListener(wrapper, name)
  }
  return passed
}

/** The component inside a boundary of its own. Props, events, slots, exposed members, options and route guards pass through. */
export function withErrorBoundary<C extends Component>(component: C, boundaryProps: ErrorBoundaryProps = {}): C {
  if (Object(component) !== component) refuse('component', 'a component', component)
  checkOptions('boundaryProps', boundaryProps, [...Object.keys(propsOfBoundary()), 'onError', 'onReset'])
  if (![true, false, 'deep'].includes(boundaryProps.preserve ?? false))
    refuse('preserve', 'a boolean or "deep"', boundaryProps.preserve)

  const { props, emits } = optionsOf(component)
  const wrapper = {
    ...routeGuards(component),
    props,
    emits,
    inheritAttrs: false,
    setup(_props: unknown, { slots, expose }: SetupContext) {
      const self = getCurrentInstance()
      if (!self) return drawNothingInVapor('withErrorBoundary()')
      const inner = shallowRef<object>()
      expose(forwardTo(inner, wrappersOwn))
      cacheOnceNamed(component, inner)
      return () =>
        h(ErrorBoundary, boundaryProps, () => h(component as Component, { ...propsToPass(self), ref: inner }, slots))
    },
  }
  return showOptions(wrapper, component) as unknown as C
}
