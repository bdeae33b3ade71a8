import type { Component } from 'vue'
import type { ErrorCapture } from 'vue-ballast'
import { guardRouter } from 'vue-ballast/router'
import { createRouter, type Router, type RouterHistory } from 'vue-router'
import SchedulerPage from './pages/SchedulerPage.vue'

export const loadErrorPage = (): Promise<Component> => import('./pages/ErrorPage.vue')

function checkPermissions(): never {
  throw new Error('The permissions service is not answering')
}

export function createDemoRouter(history: RouterHistory, errors: ErrorCapture): Router {
  const router = createRouter({
    history,
    routes: [
      { path: '/', component: SchedulerPage },
      { path: '/notes', component: () => import('./pages/NotesPage.vue') },
      { path: '/boundaries', component: () => import('./pages/BoundariesPage.vue') },
      {
        path: '/tabs',
        component: () => import('./pages/TabsPage.vue'),
        redirect: '/tabs/1041',
        children: [{ path: ':id(\\d+)', component: () => import('./pages/OrderTab.vue'), props: true }],
      },
      { path: '/lazy', component: () => import('./pages/LazyPage.vue') },
      { path: '/reports', component: () => import('./pages/ReportsPage.vue') },
      {
        path: '/error',
        component: loadErrorPage,
        props: ({ query }) => ({ reference: query.ref, destination: query.to }),
      },
      { path: '/admin', component: { render: () => 'Nobody gets this far.' }, beforeEnter: checkPermissions },
      { path: '/:unknown(.*)', redirect: { path: '/' } },
    ],
  })
  guardRouter(router, errors, {
    errorRoute: ({ report, to }) => ({ path: '/error', query: { ref: report?.reference, to: to.fullPath } }),
  })
  return router
}
