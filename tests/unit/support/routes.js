import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { RouteErrorBoundary, SafeRouterView } from 'vue-ballast/router'
import { advance } from './app.js'
import { mountGuarded } from './boundary.js'

export const page = (text) => ({ render: () => h('p', text) })

/** Mounts a template at `/`. `pages` has a component, or a route's record, for each path. */
export async function openRoutes(template, pages, { prepare, scope } = {}) {
  const routes = Object.entries(pages).map(([path, record]) => ({
    path,
    ...(record.component || record.components ? record : { component: record }),
  }))
  const router = createRouter({ history: createMemoryHistory(), routes })
  prepare?.(router)
  await router.push('/')
  const app = await mountGuarded(template, { RouteErrorBoundary, SafeRouterView, ...scope }, { plugins: [router] })
  return { ...app, router, go: async (path) => (await router.push(path), await advance(100), app.text()) }
}
