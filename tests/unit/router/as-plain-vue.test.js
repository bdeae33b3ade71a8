// Plain Vue is the specification: one seeded app is run with `<RouterView>` and with ours, and must not differ.
import { describe, expect, test } from 'vitest'
import { version } from 'vue'
import { RouterView } from 'vue-router'
import { SafeRouterView } from 'vue-ballast/router'
import { advance } from '../support/app.js'
import { chooseStack, openApp } from './support/tabbed-app.js'

const seeds = Array.from({ length: Number(process.env.WALKS ?? 20) }, (_, seed) => seed)

function chooseSteps({ stack, paths, pick }, count) {
  // Vue's own transition modes and `Suspense` can break when they are interrupted, with no boundary too.
  const waits =
    stack.transition && (stack.transition.mode || stack.keepAlive || stack.hasSuspense) ? [300] : [0, 10, 40, 300, 300]
  return Array.from({ length: count }, () => [pick(...paths, 'click', 'click', 'reload', 'close tabs'), pick(...waits)])
}

async function take(app, step) {
  const { state } = app
  if (step === 'click') app.find('main a')?.click()
  else if (step === 'reload') for (state.isShown of [false, true]) await advance(300)
  else if (step === 'close tabs') state.keepAlive?.include?.push(state.keepAlive.include.shift().toLowerCase())
  else await app.router.push(step)
}

async function film(stack, View, steps) {
  console.warn.mockClear()
  const app = await openApp(stack, View)
  for (const [step, wait] of steps) {
    await take(app, step)
    await advance(wait)
    const page = app.vm.$refs.page
    app.log.push(`${step} after ${wait}: ${app.element.innerHTML}`, `ref ${page?.$options?.name}#${page?.serial}`)
  }
  await advance(300)
  app.app.unmount()
  return [...app.log, ...console.warn.mock.calls.map(([text]) => text).filter((text) => text.startsWith('[Vue warn]'))]
}

describe.each([
  ['a default slot', true],
  [':suspense="false"', false],
])('with %s', (_, hasSlot) => {
  test.each(seeds)('a healthy app has the same markup, hooks, guards, refs and cache (%i)', async (seed) => {
    const choice = chooseStack(seed, hasSlot)
    const steps = chooseSteps(choice, 25)
    const plain = await film(choice.stack, RouterView, steps)
    expect(plain.length).toBeGreaterThan(100)
    const ours = await film(choice.stack, SafeRouterView, steps)
    // Only the lines around the first difference, since all that follows differs too.
    const first = Math.max(plain.findIndex((line, index) => line !== ours[index]) - 3, 0)
    expect(ours.slice(first, first + 8), JSON.stringify(choice.stack)).toEqual(plain.slice(first, first + 8))
    expect(ours).toEqual(plain)
  })

  test.each(seeds)(
    'a failing page alone gets the fallback, is tried again, and costs no tab its state (%i)',
    async (seed) => {
      const choice = chooseStack(seed + 1000, hasSlot)
      const { stack, pick } = choice
      // In that mode, Vue never removes the page before a blank one.
      if (stack.transition?.mode === 'in-out') delete stack.transition.mode
      // Nor does this version remove a cached page that fails as it returns.
      if (version === '3.5.13' && stack.keepAlive && !stack.transition?.mode) delete stack.transition
      const bad = ['/bad-setup', '/bad-render', ...(stack.hasSuspense ? ['/bad-slow'] : [])]
      const steps = Array.from({ length: 25 }, () => [
        pick(...choice.paths, ...bad, ...bad, 'click', 'click'),
        pick(true, false),
      ])

      /** The page's text, without the serial numbers, since a page that is tried again is a new instance. */
      async function texts(View, mayFail) {
        const faults = {}
        const app = await openApp(stack, View, faults)
        const seen = []
        for (const [step, isFaulty] of steps) {
          faults.isOn = mayFail && isFaulty
          const { path } = app.router.currentRoute.value
          if (step !== 'click' || !bad.includes(path)) await take(app, step)
          await advance(300)
          seen.push(
            app
              .find('main')
              .textContent.replace(/#\d+/g, '')
              .replace(/\[.*Something went wrong.*]/s, '[fallback]'),
          )
        }
        return seen
      }

      const [plain, ours] = [await texts(RouterView, false), await texts(SafeRouterView, true)]
      for (const [index, [step, isFaulty]] of steps.entries()) {
        // A cached page that once worked does not run its `setup()` again.
        const mayFail = bad.includes(step) ? isFaulty : step === 'click' && ours[index - 1] === '[fallback]'
        const allowed = mayFail ? [plain[index], '[fallback]'] : [plain[index]]
        expect(allowed, `${JSON.stringify(stack)} ${steps.slice(0, index + 1).join(' ')}`).toContain(ours[index])
      }
      const firstVisits = steps.flatMap(([step, isFaulty], index) =>
        bad.includes(step) && isFaulty && steps.findIndex(([other]) => other === step) === index ? ours[index] : [],
      )
      expect(
        firstVisits.filter((text) => text !== '[fallback]'),
        JSON.stringify(stack),
      ).toEqual([])
    },
  )
})
