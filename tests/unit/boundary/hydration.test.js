import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { defineLazyComponent, ErrorBoundary } from 'vue-ballast'
import { advance, fail, logged } from '../support/app.js'
import { fallbackSlot, mountGuarded } from '../support/boundary.js'

const Counter = { data: () => ({ count: 0 }), template: '<a @click="count++">{{ count }}</a>' }

async function hydrate(template, Child = Counter) {
  const html = await renderToString(createSSRApp({ components: { ErrorBoundary, Child: Counter }, template }))
  return mountGuarded(template, { Child }, { html, create: createSSRApp })
}

test.each([
  '<ErrorBoundary><Child /></ErrorBoundary>',
  '<ErrorBoundary><Child /><i v-if="false" /></ErrorBoundary>',
  '<ErrorBoundary><Child v-if="true" /></ErrorBoundary>',
  '<ErrorBoundary preserve><Child /></ErrorBoundary>',
  '<ErrorBoundary><Child /><template #loading>wait</template></ErrorBoundary>',
])('%s hydrates with no mismatch', async (template) => {
  const page = await hydrate(`<main>${template}</main>`)
  await page.click('a')
  expect([page.text(), logged(), console.warn.mock.calls]).toEqual(['1', [], []])
})

test.each([{ setup: () => fail() }, { mounted: () => fail() }])(
  'an error during hydration is caught (%#)',
  async (fault) => {
    const page = await hydrate(`<main><ErrorBoundary><Child />${fallbackSlot}</ErrorBoundary> rest</main>`, {
      ...Counter,
      ...fault,
    })
    expect([page.text(), page.reported()]).toEqual(['caught boom rest', ['boom']])
  },
)

test.each(['<main><Child /></main>', '<Suspense><main><Child /></main></Suspense>'])(
  'a lazy component hydrates in %s, or shows its failure and can be retried',
  async (template) => {
    const healthy = await hydrate(
      template,
      defineLazyComponent(async () => Counter),
    )
    await healthy.click('a')
    expect([healthy.text(), logged()]).toEqual(['1', []])

    let isDown = true
    const errorComponent = { props: ['retry'], template: '<button @click="retry">failed</button>' }
    const page = await hydrate(
      template,
      defineLazyComponent({ loader: async () => (isDown ? fail() : Counter), errorComponent }),
    )
    await advance()
    expect(page.text()).toBe('failed')
    isDown = false
    await page.click()
    await page.click('a')
    expect(page.text()).toBe('1')
  },
)
