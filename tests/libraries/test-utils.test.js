// @vitest-environment happy-dom
import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h } from 'vue'
import { withErrorBoundary } from '../../dist/index.js'

test("Vue Test Utils can set a wrapped component's props", async () => {
  const wrapper = mount(withErrorBoundary({ props: ['text'], setup: (props) => () => h('p', props.text) }), {
    props: { text: 'a' },
  })
  await wrapper.setProps({ text: 'b' })
  expect(wrapper.html()).toBe('<p>b</p>')
})
