// @vitest-environment happy-dom
import { mount } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { errors, Story } from '../story.js'

test('the story runs on fake timers', async () => {
  vi.useFakeTimers()
  const story = mount(Story, { global: { plugins: [errors] } })
  await errors.flush()
  await vi.advanceTimersByTimeAsync(49)
  expect(story.get('output').text()).toBe('waiting')
  await vi.advanceTimersByTimeAsync(1)
  expect(story.get('output').text()).toBe('42, 1 done, Signed in with password=[redacted]')
  expect(story.get('[role=alert] code').text()).toBe(errors.reports.value[1].reference)
})
