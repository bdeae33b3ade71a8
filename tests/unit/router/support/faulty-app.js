// An app whose pages, sections and cells can each fail in every way, at a switch.
import { vi } from 'vitest'
import { onMounted, reactive, ref, watch } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { RouteErrorBoundary, SafeRouterView } from 'vue-ballast/router'
import { advance, fail, mount, sleep } from '../../support/app.js'
import { viewTemplate } from './tabbed-app.js'

export const ways = ['setup', 'render', 'mounted', 'watcher', 'handler']
export const pageNames = ['One', 'Two', 'Item', 'Slow']
export const depths = ['page', 'section', 'cell']

function part(page, depth, state) {
  const id = `${page}-${depths[depth]}`
  const check = (way) => void (state.faults[`${id} ${way}`] && fail(new Error(`planted ${id} ${way}`)))
  const isCell = depth === depths.length - 1
  const fields = `<input name="${id}" v-model="text" /><a class="act" @click="check('handler')" />`
  const template = `<div data-part="${id}" :title="state.tick">{{ check('render') }}${fields}${isCell ? '' : '<Inner />'}</div>`
  function setup() {
    onMounted(() => sleep(5).then(() => check('mounted')))
    watch(
      () => state.tick,
      () => check('watcher'),
    )
    const finish = () => (check('setup'), { text: ref(''), check, state })
    return id === 'Slow-page' ? sleep(50).then(finish) : finish()
  }
  return { name: depth ? id : page, components: isCell ? {} : { Inner: part(page, depth + 1, state) }, setup, template }
}

/** Each gives the root's template, with ours or without. */
export const forms = {
  'a default slot': (stack, isOurs) => viewTemplate({ ...stack, hasSlot: true }, isOurs),
  ':suspense="false"': (stack, isOurs) => viewTemplate({ ...stack, hasSlot: false }, isOurs),
  'its own Suspense': (stack, isOurs) =>
    viewTemplate({ ...stack, hasSlot: false, hasSuspense: true }, isOurs).replace(':suspense="false"', ''),
  ...Object.fromEntries(
    ['RouteErrorBoundary', 'ErrorBoundary'].map((tag) => [
      tag,
      (stack, isOurs) => {
        const view = viewTemplate({ ...stack, hasSlot: true }, false).replace(/(<\/?)View/g, '$1RouterView')
        return isOurs ? `<${tag} preserve="deep">${view}</${tag}>` : view
      },
    ]),
  ),
}

export async function openFaultyApp(form, stack, isOurs) {
  const state = reactive({ faults: {}, tick: 0, isShown: true, ...structuredClone(stack) })
  const routes = pageNames.map((name) => ({ path: `/${name}`, component: part(name, 0, state) }))
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/One')
  const root = {
    components: { View: isOurs ? SafeRouterView : RouterView, RouteErrorBoundary },
    setup: () => ({ state, note() {} }),
    template: `<main>${forms[form](stack, isOurs)}</main>`,
  }
  const crashes = []
  // After a failed `setup()`, Vue renders the template with nothing to read.
  const hear = (error, _, info) => /planted/.test(error.message) || /render|-1$/.test(info) || crashes.push(error.stack)
  vi.advanceTimersToNextFrame()
  const app = mount(root, { plugins: [router], prepare: ({ config }) => (config.errorHandler = hear) })
  await advance(100)
  return { ...app, router, state, crashes }
}
