import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { says, startConverseServer, uses } from '@sheetlift/shared/converse-server'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { build, execute, outputOf, root } from '../cli/command'
import { projectWithoutPeers } from './project'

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

test.each([
  ['module', "import * as agent from 'sheetlift/agent'"],
  ['commonjs', "const agent = require('sheetlift/agent')"],
])('without the SDK, as %s, it loads and the first send says what to install', async (type, load) => {
  const code = `${load}
    new agent.Thread({ driver: new agent.BedrockThreadDriver() }).send({ content: 'Hi' }).catch((error) => console.log(error.message))`
  const printed = await outputOf(process.execPath, [`--input-type=${type}`, '-e', code], { cwd: projectWithoutPeers() })
  expect(printed).toContain('npm install @aws-sdk/client-bedrock-runtime')
})

const MANUAL = readFileSync(join(root, 'docs/agent.md'), 'utf8')

test("the manual's first example asks about the file", async () => {
  const { url, requests } = await startConverseServer(uses(['findRows', { text: 'Lyon' }]), says('Order 1001.'))
  const [, code] = /```js no-run\n([\s\S]*?)```/.exec(MANUAL)
  const options = { cwd: join(root, 'examples/files'), env: { AWS_ENDPOINT_URL: url, BEDROCK_MODEL: 'a-model' } }
  expect(await outputOf(process.execPath, ['--input-type=module', '-e', code], options)).toBe('Order 1001.\n')
  expect(JSON.stringify(requests[1])).toContain('Kettle')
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
  const cwd = projectWithoutPeers()
  writeFileSync(join(cwd, 'shop.mjs'), compile())
  const printed = await outputOf(process.execPath, ['shop.mjs'], { cwd })
  expect(JSON.parse(printed)).toEqual(['Prices an order', ['count'], '8 EUR no note'])
})

test("the manual's decorated class has its tool", async () => {
  const code = `import { Agent, ToolDescription, ToolName, ToolParam } from 'sheetlift/agent'
    import { z } from 'zod'
    ${/```ts\n([\s\S]*?)```/.exec(MANUAL)[1]}
    const [tool] = new Shop({ driver: { send() {} } }).tools
    console.log((await tool.execute({ arguments: { count: 2 } })).result)`
  const compiled = ts.transpileModule(code, { compilerOptions }).outputText
  expect(await outputOf(process.execPath, ['--input-type=module', '-e', compiled])).toBe('49\n')
})
