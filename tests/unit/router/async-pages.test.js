// Pages with an async `setup()` under the app's own `Suspense`, which are left or changed while they load.
import { expect, test } from 'vitest'
import { h } from 'vue'
import { seededRandom } from '../../support/random.js'
import { advance, fail, sleep } from '../support/app.js'
import { openRoutes, page } from '../support/routes.js'

const pages = {
  '/': page('home'),
  '/slow': { setup: () => sleep(50).then(() => () => h('p', 'slow')) },
  '/bad': { setup: () => sleep(50).then(() => fail()), render: () => null },
}
const suspended = '<Suspense><component :is="Component" /></Suspense>'
const view = (stack) =>
  `<main>[<SafeRouterView><template #default="{ Component }">${stack}</template><template #fallback><b>bad</b></template></SafeRouterView>]</main>`
const stacks = [
  suspended,
  `<KeepAlive>${suspended}</KeepAlive>`,
  `<Transition :duration="30">${suspended}</Transition>`,
]

test.each(stacks.flatMap((stack) => [1, 2, 3].map((seed) => [stack, seed])))(
  '%s ends on the last page asked for (%i)',
  async (stack, seed) => {
    const random = seededRandom(seed)
    const pick = (...options) => options[Math.floor(random() * options.length)]
    const app = await openRoutes(view(stack), pages)
    const walk = []
    while (walk.length < 60) {
      const [path, wait] = [pick('/', '/slow', '/bad'), pick(0, 10, 60, 300)]
      walk.push(`${path} ${wait}`)
      await app.router.push(`${path}?${pick('a', 'b')}`)
      await advance(wait)
      if (wait === 300) expect(app.text(), walk.join()).toBe(`[${path.slice(1) || 'home'}]`)
    }
  },
)
