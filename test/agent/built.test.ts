import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { says, startConverseServer, uses } from '@sheetlift/shared/converse-server'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { build, execute, folderWith, outputOf, root } from '../cli/command'

beforeAll(() => build(), 300_000)

const EXAMPLE = ['examples/agent-mapping.js', 'examples/files/orders.xml', 'examples/files/order-template.json']
const runExample = (url, env = { BEDROCK_MODEL: 'a-model' }) =>
  execute(process.execPath, EXAMPLE, { env: { AWS_ENDPOINT_URL: url, ...env } })
const mapping = { reference: '#id', article: 'product', quantity: 'quantity', destination: 'shipping/city' }
const propose = (changes = {}) => uses(['proposeMapping', { mapping: { ...mapping, ...changes } }])

test('the example refuses proposals that do not fit, and imports with the one that does', async () => {
  const { url, requests } = await startConverseServer(
    uses(['listSheets', {}], ['readRows', { limit: 1 }]),
    propose({ article: 'item' }),
    propose({ reference: null }),
    propose({ colour: 'product' }),
    propose(),
    says('Done.'),
  )
  const { code, stdout, stderr } = await runExample(url)
  expect(code, stderr).toBe(0)
  expect(stdout).toMatch(/refused: .*"item".*\n.*required: reference.*\n.*refused: .*colour/)
  expect(stdout).toContain('["1002","Toaster",1,"Dresden"]')
  expect(stdout).toContain('3 of 3 rows are valid')
  expect(JSON.stringify(requests[0])).not.toContain('Kettle')
  expect(JSON.stringify(requests[1])).toContain('Kettle')
  expect(JSON.stringify(requests)).not.toContain('Toaster')
})

test('the example imports nothing without a proposal', async () => {
  const { url } = await startConverseServer(says('I cannot tell.'))
  expect(await runExample(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('Nothing was imported') })
})

test('credentials alone do not make the example call a model', async () => {
  const { url, requests } = await startConverseServer()
  expect((await runExample(url, {})).stdout).toContain('Nothing was sent')
  expect(requests).toEqual([])
})

/** A project with a copy of the bundle and its dependencies, but not the AWS SDK. */
function projectWithoutSdk() {
  const cwd = folderWith()
  for (const path of ['dist', 'package.json'])
    cpSync(join(root, path), join(cwd, 'node_modules/sheetlift', path), { recursive: true })
  for (const name of Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).dependencies)) {
    mkdirSync(join(cwd, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), join(cwd, 'node_modules', name))
  }
  return cwd
}

test.each([
  ['module', "import * as agent from 'sheetlift/agent'"],
  ['commonjs', "const agent = require('sheetlift/agent')"],
])('without the SDK, as %s, it loads and the first send says what to install', async (type, load) => {
  const code = `${load}
    new agent.Thread({ driver: new agent.BedrockThreadDriver() }).send({ content: 'Hi' }).catch((error) => console.log(error.message))`
  const printed = await outputOf(process.execPath, [`--input-type=${type}`, '-e', code], { cwd: projectWithoutSdk() })
  expect(printed).toContain('npm install @aws-sdk/client-bedrock-runtime')
})

const DECORATED = `
  import { Agent, ToolDescription, ToolName, ToolParam } from 'sheetlift/agent'
  import { z } from 'zod'

  class Shop extends Agent {
    private currency = 'EUR'

    @ToolName('price')
    @ToolDescription('Prices an order')
    private async price(
      @ToolParam('count', 'How many', z.coerce.number()) count: number,
      @ToolParam('note', 'A remark', z.string().optional()) note?: string,
    ) {
      return [count * 2, this.currency, note ?? 'no note'].join(' ')
    }
  }
  class Branch extends Shop {}

  const [tool] = new Branch({ driver: { send: () => Promise.reject() } }).tools
  const { result } = await tool.execute({ name: 'price', toolUseId: '1', arguments: { count: '4' } })
  console.log(JSON.stringify([tool.description, tool.jsonSchema.required, result]))
`
const require = createRequire(import.meta.url)
const esbuild = createRequire(require.resolve('tsup'))('esbuild')
const compilerOptions = { experimentalDecorators: true, target: 'ES2022', module: 'ES2022' }

test.each([
  ['tsc', () => ts.transpileModule(DECORATED, { compilerOptions }).outputText],
  ['esbuild', () => esbuild.transformSync(DECORATED, { loader: 'ts', tsconfigRaw: { compilerOptions } }).code],
])('the decorators work when compiled by %s', async (_, compile) => {
  const cwd = projectWithoutSdk()
  writeFileSync(join(cwd, 'shop.mjs'), compile())
  const printed = await outputOf(process.execPath, ['shop.mjs'], { cwd })
  expect(JSON.parse(printed)).toEqual(['Prices an order', ['count'], '8 EUR no note'])
})
