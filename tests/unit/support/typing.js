import { mount, startCapture } from './app.js'

const template = `<form @input.stop>
  <input /><textarea /><input type="checkbox" value="monthly" /><input id="secret" type="password" />
  <input id="code" autocomplete="one-time-code" /><div contenteditable="true" /><button type="button" id="show" />
</form>`

/** A form in an app that has a capture. */
export async function openForm(options) {
  const errors = await startCapture(options)
  const { find } = mount({ template }, { plugins: [errors] })
  function type(text, selector = 'input') {
    const field = find(selector)
    field['value' in field ? 'value' : 'innerHTML'] = text
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }
  const press = (text, selector) => [...text].forEach((_, at, all) => type(all.slice(0, at + 1).join(''), selector))
  return { errors, type, press, find }
}
