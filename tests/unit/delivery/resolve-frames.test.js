// @vitest-environment node
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { resolveFrames } from '../../../dist/node/index.js'

test('resolveFrames uses the right map, and none outside its folder', async () => {
  const top = mkdtempSync(join(tmpdir(), 'maps-'))
  onTestFinished(() => rmSync(top, { recursive: true }))
  const maps = join(top, 'maps')
  const write = (path, source, debugId) =>
    writeFileSync(
      path,
      JSON.stringify({
        version: 3,
        mappings: 'AACA',
        names: [],
        sources: [`../${source}`],
        sourcesContent: ['a\n  b'],
        debugId,
      }),
    )
  for (const release of ['one', 'two']) {
    mkdirSync(join(maps, release), { recursive: true })
    write(join(maps, release, 'app.js.map'), `${release}.vue`, release)
  }
  write(join(top, 'secret.js.map'), 'secret')
  symlinkSync(join(top, 'secret.js.map'), join(maps, 'link.js.map'))
  writeFileSync(join(maps, 'broken.js.map'), '{')

  const frame = (file, more) => ({ file, line: 1, column: 1, inApp: true, ...more })
  const unresolved = [
    ...['../secret.js', '/%2e%2e/secret.js', '..\\secret.js', join(top, 'secret.js'), '/link.js', '/broken.js'].map(
      (file) => frame(file),
    ),
    frame('/app.js', { debugId: 'three' }),
    frame('/one/app.js', { line: 9 }),
    frame(7),
    null,
  ]
  const report = {
    frames: [frame('https://x.test/app.js', { debugId: 'two' }), ...unresolved],
    causes: [{ frames: [frame('https://x.test/one/app.js?v=1')] }],
  }
  const resolved = (file) => frame(file, { line: 2, code: 'b' })
  expect(await resolveFrames(report, { maps })).toEqual({
    frames: [resolved('two.vue'), ...unresolved],
    causes: [{ frames: [resolved('one.vue')] }],
  })
  await expect(resolveFrames(report, {})).rejects.toThrow('maps must be a string')
})

const mapOf = (source, more) => ({ version: 3, sources: [source], mappings: 'AAAA', ...more })

/** Where the start of /assets/app.js leads, given these files. */
async function resolveWith(files, release) {
  const maps = mkdtempSync(join(tmpdir(), 'maps-'))
  onTestFinished(() => rmSync(maps, { recursive: true }))
  for (const [path, map] of Object.entries(files)) {
    mkdirSync(dirname(join(maps, path)), { recursive: true })
    writeFileSync(join(maps, path), typeof map === 'string' ? map : JSON.stringify(map))
  }
  const frame = { file: 'https://x.test/assets/app.js', line: 1, column: 1, inApp: true }
  const [resolved] = (await resolveFrames({ frames: [frame], release }, { maps })).frames
  return resolved === frame ? 'as it was' : `${resolved.file}:${resolved.line}${resolved.inApp ? '' : ' foreign'}`
}

test.each([
  [['1.0/assets', '1.1/assets'], '1.1', '1.1/assets.vue:1'],
  [['1.0/assets', '1.1'], '1.1', '1.1.vue:1'],
  [['v1.0', 'v1.1'], 'shop@1.0', 'v1.0.vue:1'],
  [['web/blue', 'web/green'], 'web/green', 'web/green.vue:1'],
  [['dist/assets'], '1.1', 'dist/assets.vue:1'],
  [['1.0/assets'], undefined, '1.0/assets.vue:1'],
  [['1.0/assets'], '1.1', 'as it was'],
  [['1.0', '1.1'], undefined, 'as it was'],
  [['blue', 'green'], 'red', 'as it was'],
  [['1.0', '1.1'], '..', 'as it was'],
])('with maps in %j, a frame of release %s is %s', async (folders, release, expected) => {
  const files = Object.fromEntries(folders.map((folder) => [`${folder}/app.js.map`, mapOf(`${folder}.vue`)]))
  expect(await resolveWith(files, release)).toBe(expected)
})

test("another release's map is not used for a file that the report's own lacks, but maps that agree are", async () => {
  expect(await resolveWith({ 'old/app.js.map': mapOf('a'), 'new/other.js.map': mapOf('b') }, 'new')).toBe('as it was')
  expect(await resolveWith({ 'old/app.js.map': mapOf('a'), 'new/app.js.map': mapOf('a') })).toBe('a:1')
})

test('two sources of one name keep their own content and ignore flag, and an unreadable map is logged once', async () => {
  const maps = mkdtempSync(join(tmpdir(), 'maps-'))
  onTestFinished(() => rmSync(maps, { recursive: true }))
  const twins = {
    sources: ['a.js', 'a.js'],
    sourcesContent: ['theirs', 'ours'],
    ignoreList: [0],
    mappings: 'AAAA,CCAA',
  }
  writeFileSync(join(maps, 'app.js.map'), JSON.stringify({ version: 3, ...twins }))
  writeFileSync(join(maps, 'cut.js.map'), '{"version":')
  const frames = [1, 2].map((column) => ({ file: 'app.js', line: 1, column }))
  frames.push({ file: 'cut.js', line: 1, debugId: 'a' })
  await resolveFrames({ frames }, { maps })
  expect((await resolveFrames({ frames }, { maps })).frames).toMatchObject([
    { code: 'theirs', inApp: false },
    { code: 'ours', inApp: true },
    frames[2],
  ])
  expect(vi.mocked(console.error).mock.calls).toEqual([
    [expect.any(String), `${maps}/cut.js.map`, expect.any(SyntaxError)],
  ])
})

const section = (line, source) => ({ offset: { line, column: 0 }, map: mapOf(source) })

test.each([
  [mapOf('a.vue', { sourceRoot: 'src' }), 'src/a.vue:1'],
  [mapOf('vendor.js', { ignoreList: [0] }), 'vendor.js:1 foreign'],
  [mapOf('webpack://shop/./src/a.vue'), 'src/a.vue:1'],
  [{ version: 3, sections: [section(0, 'a.vue'), section(1, 'b.vue')] }, 'a.vue:1'],
  [`)]}'\n${JSON.stringify(mapOf('a.vue'))}`, 'a.vue:1'],
  [{ version: 3, sections: [section(1, 'b.vue'), section(0, 'a.vue')] }, 'as it was'],
  ...[{ version: 2 }, { sources: [null] }, { ignoreList: [1] }].map((more) => [mapOf('a.vue', more), 'as it was']),
  ...['AAAA,A!', 'AAAA,AA', 'AAAA,ACAA', 'AADA', 'AAAA,g'].map((mappings) => [mapOf('a', { mappings }), 'as it was']),
])('the map %j gives %s', async (map, expected) => {
  expect(await resolveWith({ 'app.js.map': map })).toBe(expected)
})
