import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { execute, outputOf, root } from '../cli/command'
import { everySaving } from '../readers/one-table'
import { entriesOf, INSTALL_TIMEOUT, manifestOf, pack, projectWith } from './project'

const OLDEST_SDK = '1.9.19'
const SAMPLES = new Map(everySaving().map(([, name, bytes]) => [name, bytes]))
const NAMES = [...SAMPLES.keys()].filter((name) => !/\.[ctp]sv$/.test(name))

const USERS_TEST = `
  const sheetlift = require('sheetlift')
  const { startHost } = require('sheetlift/host')

  test.each(${JSON.stringify(entriesOf(manifestOf(root)))})('%s loads', (entry) => {
    expect(Object.keys(require(entry))).not.toEqual([])
  })

  test.each(${JSON.stringify(NAMES)})('%s arrives', async (name) => {
    const host = await startHost()
    try {
      await host.mount((listener) => {
        for (const [key, plugin] of Object.entries(sheetlift)) {
          if (/^[A-Z]\\w*Extractor$/.test(key)) listener.use(key === 'DelimiterExtractor' ? plugin('txt') : plugin())
        }
      })
      await host.upload({ name, content: require('node:fs').readFileSync(name) })
      await host.settled()
      expect(host.jobs).toMatchObject([{ status: 'complete' }])
      expect(host.rows(host.workbooks[0].sheets[0].id)[0]).toMatchObject({ name: 'Zoë Müller', code: '007' })
    } finally {
      await host.close()
    }
  }, 60000)

  test('the libraries that are ES modules only load on first use', () => {
    expect(require('sheetlift/writers').toMarkdown([{ a: '東京' }])).toContain('| 東京 |')
    expect(JSON.stringify(require('sheetlift/convert').htmlToMarkdown('<h1>Ports</h1>'))).toContain('# Ports')
  })`

test('a project keeps its old SDK, and tests its listener under Jest with no flags', {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const cwd = await projectWith('jest@30', `@flatfile/api@${OLDEST_SDK}`)
  await outputOf('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...(await pack(root))], { cwd })
  expect(manifestOf(join(cwd, 'node_modules/@flatfile/api')).version).toBe(OLDEST_SDK)

  for (const name of NAMES) writeFileSync(join(cwd, name), SAMPLES.get(name))
  writeFileSync(join(cwd, 'listener.test.js'), USERS_TEST)
  const { code, stderr } = await execute(join(cwd, 'node_modules/.bin/jest'), [], { cwd })
  expect(code, stderr).toBe(0)
})
