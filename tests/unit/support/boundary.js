import { advance, mount, startCapture } from './app.js'

export const fallbackSlot = `<template #fallback="{ error, reset }"><button id="reset" @click="reset">caught {{ error?.message ?? String(error) }}</button></template>`

/** Mounts a template with the capture installed. `scope` holds its components, by capital letter, and its values. */
export async function mountGuarded(template, scope = {}, options = {}) {
  const errors = await startCapture()
  const components = Object.fromEntries(Object.entries(scope).filter(([name]) => /^[A-Z]/.test(name)))
  const page = mount(
    { name: 'Page', components, setup: () => scope, template },
    { ...options, plugins: [errors, ...(options.plugins ?? [])] },
  )
  await advance()
  const reported = () =>
    errors.reports.value.map(({ message, count }) => (count > 1 ? `${message}×${count}` : message)).reverse()
  return { ...page, errors, reported }
}
