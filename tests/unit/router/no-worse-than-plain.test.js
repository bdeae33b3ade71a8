// After any fault, whatever plain Vue shows, we show, and whatever was typed stays, even after any of our buttons.
import { describe, expect, test } from 'vitest'
import { advance } from '../support/app.js'
import { depths, forms, openFaultyApp, pageNames, ways } from './support/faulty-app.js'
import { chooseStack } from './support/tabbed-app.js'

const seeds = Array.from({ length: Number(process.env.WALKS ?? 10) }, (_, seed) => seed)

function chooseWalk(form, seed) {
  const { stack, pick } = chooseStack(seed + 2000, !form.toLowerCase().includes('suspense'))
  const pages = stack.hasSuspense || form.includes('own') ? pageNames : pageNames.filter((name) => name !== 'Slow')
  let page = 'One'
  const fault = (name) => `${name}-${pick(...depths)} ${pick(...ways, 'render', 'setup')}`
  const moves = {
    go: () => `/${(page = pick(...pages))}${pick('', '', '?tab')}`,
    break: () => fault(pick(page, page, pick(...pages))),
    mend: () => pick('', ...depths),
    type: () => `${page}-${pick(...depths)}`,
    act: () => pick(0, 1, 2),
    tick() {},
    press: () => pick('Try again', 'Try again', 'Dismiss'),
  }
  const names = [...Object.keys(moves), 'go', 'break', 'break', 'type', 'press']
  return { stack, steps: Array.from({ length: 40 }, () => pick(...names)).map((name) => [name, moves[name]()]) }
}

const all = (app, selector) => [...app.element.querySelectorAll(selector)]
const button = (app, label) => all(app, '.ballast-fallback button').find(({ textContent }) => textContent === label)

async function take(app, [move, what], index, wasTyped = true) {
  const { state } = app
  const field = move === 'type' && wasTyped && app.find(`[name=${what}]`)
  if (move === 'go') await app.router.push(what)
  if (move === 'break') state.faults[what] = true
  if (move === 'mend') for (const name in state.faults) state.faults[name] &&= !name.includes(what)
  if (move === 'act') all(app, '.act')[what]?.click()
  if (move === 'tick') state.tick++
  if (move === 'press') button(app, what)?.click()
  if (field) Object.assign(field, { value: `text ${index}` }).dispatchEvent(new Event('input', { bubbles: true }))
  await advance(300)
  const parts = all(app, '[data-part]').map(({ dataset }) => dataset.part)
  const texts = all(app, 'input').flatMap(({ name, value }) => (value ? `${name}: ${value}` : []))
  return { parts, texts, wasTyped: !!field }
}

describe.each(Object.keys(forms))('with %s', (form) => {
  test.each(seeds)('faults that come and go cost nothing that plain Vue keeps (%i)', async (seed) => {
    const { stack, steps } = chooseWalk(form, seed)
    const plainApp = await openFaultyApp(form, stack, false)
    const plain = []
    for (const [index, step] of steps.entries()) {
      const seen = await take(plainApp, step, index).catch((error) => void plainApp.crashes.push(error))
      const page = plainApp.router.currentRoute.value.path.slice(1)
      // Vue's own transition modes can crash on a blank page, or keep the last one for good.
      if (plainApp.crashes.length > 0 || seen.parts.some((part) => !part.startsWith(page))) break
      plain.push(seen)
    }
    expect(plain.length).toBeGreaterThan(0)

    const app = await openFaultyApp(form, stack, true)
    // Outside a page's own boundary, nothing keeps `out-in` from waiting for ever for a blank page to leave.
    let mayBeQuiet = !!stack.transition?.mode && form.endsWith('Boundary')
    for (const [index, { parts, texts, wasTyped }] of plain.entries()) {
      const story = `${JSON.stringify(stack)}\n${steps.slice(0, index + 1).join('\n')}`
      mayBeQuiet ||= steps[index][1] === 'Dismiss' && !!button(app, 'Dismiss')
      const ours = await take(app, steps[index], index, wasTyped).catch((error) =>
        expect.fail(`${story}\n${error.stack}`),
      )
      expect([ours.parts, ours.texts, app.crashes], story).toEqual([
        expect.arrayContaining(parts),
        expect.arrayContaining(texts),
        [],
      ])
      const boxes = all(app, '.ballast-fallback').length
      if (ours.parts.length < depths.length && !mayBeQuiet) expect(boxes, story).toBe(1)
      expect(boxes, story).toBeLessThan(2)
    }

    await take(app, ['mend', ''])
    for (let round = 0; round < depths.length; round++) await take(app, ['press', 'Try again'])
    const { parts } = await take(app, ['press', 'Dismiss'])
    const story = `${JSON.stringify(stack)}\n${steps.join('\n')}`
    expect([all(app, '.ballast-fallback'), app.crashes], story).toEqual([[], []])
    if (!mayBeQuiet && plain.length === steps.length) expect(parts, story).toHaveLength(depths.length)
  })
})
