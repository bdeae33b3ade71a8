import { expect, onTestFinished } from 'vitest'

/** A page with storage of its own, closed with the test. `page.problems` collects its uncaught errors. */
export async function openPage(browser, url, { beforeLoad, ...options } = {}) {
  const context = await browser.newContext(options)
  onTestFinished(() => context.close())
  if (beforeLoad) await context.addInitScript(beforeLoad)
  const page = await context.newPage()
  page.problems = []
  page.on('pageerror', (error) => page.problems.push(error.message))
  await page.goto(url)
  return page
}

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()

/** Asserts on an element's text, waiting until it matches. */
export const expectText = (locator) => expect.poll(() => locator.innerText({ timeout: 1000 }))

export const reference = /\b[0-9a-f]{4}-[0-9a-f]{4}\b/
