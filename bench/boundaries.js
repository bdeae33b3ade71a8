// A boundary around each of 1,000 rows, beside the usual hand-made one.
import { createApp, createSSRApp, h, nextTick, onErrorCaptured, shallowRef } from 'vue'
import { ErrorBoundary } from '../dist/index.js'
import { collectGarbage, confirm, race } from './measure.js'

/** @typedef {import('vue').Component} Component */

const rowCount = 1000

/** @type {Component} */
const HandMade = {
  setup(_, { slots }) {
    const error = shallowRef()
    onErrorCaptured((caught) => ((error.value = caught), false))
    return () => (error.value ? h('tr', 'Something went wrong.') : slots.default?.()[0])
  },
}

/** @param {number} id @param {number} round */
const drawRow = (id, round) => h('tr', [h('td', id), h('td', `Order ${id}`), h('td', round)])

/** @type {Component} */
const Row = { props: ['id', 'round'], setup: (props) => () => drawRow(props.id, props.round) }

/** What each boundary holds. Ours needs one instance more for markup that is written directly in it. */
const contents = {
  'a component': (/** @type {number} */ id, /** @type {number} */ round) => h(Row, { id, round }),
  'plain markup': drawRow,
}

/** @type {Record<string, Component>} */
const boundaries = { 'vue-ballast': ErrorBoundary, 'hand-made': HandMade }

/** @param {Component} Boundary @param {typeof drawRow} draw */
function table(Boundary, draw, round = shallowRef(0)) {
  const rows = (/** @type {number} */ now) =>
    Array.from({ length: rowCount }, (_, id) => h(Boundary, { key: id }, () => draw(id, now)))
  return { render: () => h('table', h('tbody', rows(round.value))) }
}

/** Needs a page. @param {Component} Boundary @param {typeof drawRow} draw */
function mountTable(Boundary, draw) {
  const [element, round] = [document.body.appendChild(document.createElement('div')), shallowRef(0)]
  const app = createApp(table(Boundary, draw, round))
  app.mount(element)
  confirm('Rows', element.querySelector('tbody')?.children.length, rowCount)
  return { element, round, remove: () => (app.unmount(), element.remove()) }
}

/** @param {(Boundary: Component) => () => Promise<unknown>} contender */
const both = (contender) =>
  Object.fromEntries(Object.entries(boundaries).map(([name, Boundary]) => [name, contender(Boundary)]))

export async function inPage() {
  const results = []
  for (const [what, draw] of Object.entries(contents)) {
    const mounting = both((Boundary) => async () => mountTable(Boundary, draw).remove())
    results.push(await race(`Mounting and removing 1,000 boundaries, each around ${what}`, mounting, 41))
    /** @type {(() => void)[]} */
    const removers = []
    const updating = both((Boundary) => {
      const { element, round, remove } = mountTable(Boundary, draw)
      removers.push(remove)
      return async () => {
        round.value++
        await nextTick()
        confirm('The last cell', element.querySelector('tbody')?.lastChild?.lastChild?.textContent, `${round.value}`)
      }
    })
    results.push(await race('Updating them', updating, 41))
    for (const remove of removers) remove()
  }
  return results
}

export async function onServer() {
  const { renderToString } = await import('vue/server-renderer')
  const results = []
  for (const [what, draw] of Object.entries(contents)) {
    const rendering = both((Boundary) => async () => {
      confirm('Rows', (await renderToString(createSSRApp(table(Boundary, draw)))).split('<tr>').length - 1, rowCount)
    })
    results.push(await race(`A server's render of 1,000 boundaries, each around ${what}`, rendering, 41))
  }
  return results
}

/** In Chromium, with `--enable-precise-memory-info`. */
export async function heapInPage() {
  const used = async () => (await collectGarbage(), Reflect.get(performance, 'memory').usedJSHeapSize)
  const results = []
  for (const [what, draw] of Object.entries(contents)) {
    /** @type {Record<string, number>} */
    const values = {}
    for (const [name, Boundary] of Object.entries(boundaries)) {
      const before = await used()
      const { remove } = mountTable(Boundary, draw)
      values[name] = ((await used()) - before) / 1000
      remove()
    }
    results.push({ title: `The heap of 1,000 boundaries, each around ${what}`, unit: 'kB', values, showsRatio: true })
  }
  return results
}
