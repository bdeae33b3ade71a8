// The same generated fault is captured in a page where nothing was typed, and in one where something was.
import { expect, test } from 'vitest'
import { seededRandom } from '../../support/random.js'
import { cleanUp } from '../support/app.js'
import { openForm } from '../support/typing.js'

const seeds = process.env.WASM === 'refused' ? 30 : 150
const secret = 'Zq7sEcr3tVa1ueXw9'
const leaks = [
  `/api/tasks/3?token=${secret}`,
  `password: ${secret}`,
  `Authorization: Basic ${secret}`,
  `sent Bearer ${secret} twice`,
  `/reset-password/${secret}`,
  `https://ann:${secret}@tasks.test/`,
  `{"api_key":"${secret}"}`,
  `?next=%2Fin%3Fsecret%3D${secret}`,
  `member code ${secret}`,
  'card 4111 1111 1111 1111',
]
const stockWordings = [
  ['AxiosError', 'Request failed with status code 500'],
  ['AxiosError', 'Network Error'],
  ['AxiosError', 'timeout of 500ms exceeded'],
  ['HTTPError', 'Request failed with status code 503 Service Unavailable: GET https://tasks.test/'],
  ['FetchError', '[POST] "https://tasks.test/": 500 Internal Server Error'],
  ['FetchError', '[GET] "https://tasks.test/": <no response> Failed to fetch'],
  ['TypeError', 'Failed to fetch'],
  ['TypeError', 'NetworkError when attempting to fetch resource.'],
  ['TypeError', "Cannot read properties of undefined (reading 'name')"],
  ['TypeError', `can't access property "name", team is undefined`],
  ['TypeError', "undefined is not an object (evaluating 'team.name')"],
  ['TypeError', 'save is not a function'],
  ['RangeError', 'Maximum call stack size exceeded'],
  ['TypeError', 'Failed to fetch dynamically imported module: https://tasks.test/assets/tasks.js'],
]
const ownWordings = ['Could not load the profile', 'No tasks for this team', 'Import failed at row 12', 'Denied']
const stack = 'at loadTasks (https://tasks.test/assets/tasks.js:1:2)\nat profile (https://tasks.test/main.js:3:4)'

const wordsIn = (...texts) => texts.join(' ').match(/[a-z]{2,}|\d+/gi)

function eachSeed(check) {
  return async () => {
    for (let seed = 1; seed <= seeds; seed++) {
      const random = seededRandom(seed)
      await check((list) => list[Math.floor(random() * list.length)])
    }
  }
}

/** Puts `text` in every part of a report, after typing. It is captured twice, for the count. */
async function reportOf({ name = 'Error', text, url = '/api/tasks/3', fields }, typed, field, options) {
  const { errors, press } = await openForm(options)
  if (typed) press(typed, field)
  errors.addBreadcrumb(`${name}: ${text}`, { text: `${name}: ${text}`, ...fields })
  const cause = Object.assign(new Error(text), { name, stack, ...fields })
  const error = Object.assign(new Error(text, { cause }), { name, stack, config: url && { url }, ...fields })
  await errors.capture(error, { text: `${name}: ${text}`, ...fields })
  const report = await errors.capture(error)
  cleanUp()
  return report
}

test(
  'typing never uncovers a secret',
  eachSeed(async (pick) => {
    const text = `${pick(leaks)} and ${pick(leaks)}`
    const fault = {
      text,
      url: pick(leaks.slice(0, 1)),
      fields: { token: secret, pair: ['Cookie', secret], note: text },
    }
    const typed = pick([...wordsIn(text.replaceAll(secret, '')), 'token', 'cookie', '1111 1111'])
    const options = { keepParams: pick([true, []]), redact: [/member code \w+/] }
    const report = await reportOf(fault, typed, pick(['input', '#secret']), options)
    expect(JSON.stringify(report), `${typed} in ${text}`).not.toMatch(/Zq7s|ueXw9|4111 |1111 1/)
  }),
)

test(
  'text typed in an ordinary field changes no fingerprint, kind or count',
  eachSeed(async (pick) => {
    const [name, text] = pick([pick(stockWordings), ['Error', pick(ownWordings)], ['Error', pick(leaks)]])
    const fault = { name, text, url: pick(['', '/api/tasks/3', '/api.php?action=save']), fields: { tasks: 'load' } }
    const typed = pick([...wordsIn(text, fault.url), text, `${text.slice(0, 12)} my parcel`])
    const identity = ({ fingerprint, kind, count }) => ({ fingerprint, kind, count })
    expect(identity(await reportOf(fault, typed)), `${typed} in ${text}`).toEqual(identity(await reportOf(fault)))
  }),
)

test(
  "a password's text is hidden before grouping",
  eachSeed(async (pick) => {
    const passwords = [pick(['correct horse', 'hunter', 'Tr0ub4dor&3']), pick(['opensesame', 'пароль', 'let me in'])]
    const write = pick([
      (it) => `Wrong: ${it}`,
      (it) => `"${it}" is too weak`,
      (it) => `No /u/${encodeURIComponent(it)}`,
    ])
    const field = pick(['#secret', '#code'])
    const reports = []
    for (const typed of passwords) reports.push(await reportOf({ text: write(typed), url: '' }, typed, field))
    expect(reports[0].fingerprint).toBe(reports[1].fingerprint)
    expect(JSON.stringify(reports)).not.toMatch(/horse|hunter|4dor|sesame|пароль|%D0|me in|me%20/)
  }),
)

test(
  "a query's and a fragment's values are hidden for their place, and the rest of the URL stays",
  eachSeed(async (pick) => {
    const kept = ['page=2', 'done=true', 'year=2024', 'action=save', 'sort=name']
    const hidden = ['s=parcel', 'q=my+lost%20parcel', 'zip=10115', 'to=%2Ffind%3Fq%3Dparcel', 'name=%E7%8E%8B']
    const some = () => [1, 2, 3].map(() => pick([...kept, ...hidden])).join('&')
    const url = `https://tasks.test/a?${some()}${pick(['', `#${some()}`, `#/list/3?${some()}`])}`
    const expected = hidden.reduce((text, it) => text.replaceAll(it, `${it.split('=')[0]}=[redacted]`), url)
    const typed = pick(['', 'page', 'true', '2024', 'save', 'name', 'parcel', 'sort'])
    const options = { keepParams: ['sort'] }
    const report = await reportOf({ text: `No ${url} here`, url, fields: { url } }, typed, 'input', options)
    const found = [report.request, report.context, report.details, report.causes[0].details, report.breadcrumbs[0].data]
    expect([report.message, ...found.map((part) => part.url)]).toEqual([
      `No ${expected} here`,
      ...Array(5).fill(expected),
    ])
  }),
)

test(
  'hosts, frames and stock wording stay whole, whatever is typed',
  eachSeed(async (pick) => {
    const [name, text] = pick(stockWordings)
    const fault = { name, text, url: 'https://tasks.test/' }
    const typed = pick([...wordsIn(text, stack).filter((word) => word !== 'text'), text, 'tasks.test'])
    const evidence = ({ message, frames, causes, request, context, breadcrumbs: [crumb] }) =>
      JSON.stringify([message, frames, causes, request, context, crumb.message, crumb.data])
    const report = await reportOf(fault, typed, pick(['input', '#secret']))
    expect(evidence(report), typed).toBe(evidence(await reportOf(fault)))
  }),
)
