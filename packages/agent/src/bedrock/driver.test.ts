import { inspect } from 'node:util'
import { BedrockRuntimeClient, ConverseCommand } from '@aws-sdk/client-bedrock-runtime'
import { fails, says, startConverseServer, uses } from '@sheetlift/shared/converse-server'
import { BedrockThreadDriver, Thread, Tool } from 'sheetlift/agent'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'

afterEach(() => vi.unstubAllEnvs())

async function setUp(replies, threadOptions = {}, driverOptions = {}) {
  const { url, requests } = await startConverseServer(...replies)
  vi.stubEnv('AWS_ENDPOINT_URL', url)
  return { requests, thread: new Thread({ driver: new BedrockThreadDriver(driverOptions), ...threadOptions }) }
}
const HI = { content: 'Hi' }
const echo = (parameters, options = {}) =>
  new Tool({ name: 'echo', description: '', parameters, executeFn: (args) => args, ...options })
const kinds = (blocks) => blocks.map((block) => Object.keys(block)[0]).join(' ')
const file = (type, mimeType, name?) => ({ type, mimeType, name, data: Buffer.from('abc') })

test('the defaults, the system prompt, merged neighbours and no empty text', async () => {
  const messages = [{ role: 'system', content: 'Help.' }, { content: 'A' }, { role: 'assistant', content: ' ' }]
  const { thread, requests } = await setUp([says('Hello')], { messages })
  expect((await thread.send(HI)).last()).toMatchObject({ role: 'assistant', content: 'Hello' })
  expect(requests).toEqual([
    {
      model: 'global.anthropic.claude-haiku-5-5',
      authorization: expect.stringMatching(/Credential=dummy-key-id\/\d+\/us-east-1\/bedrock/),
      inferenceConfig: { maxTokens: 4096 },
      system: [{ text: 'Help.' }],
      messages: [{ role: 'user', content: [{ text: 'A' }, { text: 'Hi' }] }],
    },
  ])
})

test('the options, and a client of your own', async () => {
  const { thread, requests } = await setUp(
    [says('a'), says('b')],
    {},
    { model: 'm', temperature: 0, maxTokens: 9, region: 'eu-west-1' },
  )
  await thread.send(HI)
  expect(requests[0]).toMatchObject({ model: 'm', inferenceConfig: { temperature: 0, maxTokens: 9 } })
  await new Thread({
    driver: new BedrockThreadDriver({ client: new BedrockRuntimeClient({ region: 'eu-north-1' }) }),
  }).send(HI)
  expect(requests.map(({ authorization }) => authorization.split('/')[2])).toEqual(['eu-west-1', 'eu-north-1'])
})

test('results and failures answer their calls, ahead of any text', async () => {
  const executeFn = (args) => thread.push({ content: 'Aside' }) && args
  const tools = [echo(z.object({ n: z.number() }), { followUpMessage: 'Check', executeFn })]
  const replies = [uses(['echo', { n: 1 }], ['echo', {}], ['made.up', {}]), says('ok')]
  const { thread, requests } = await setUp(replies, { tools, toolChoice: 'any' })
  await thread.send(HI)
  expect(requests.map(({ toolConfig }) => toolConfig.toolChoice)).toEqual([{ any: {} }, undefined])
  expect(requests[1].messages[2].content).toMatchObject([
    { toolResult: { content: [{ json: { n: 1 } }] } },
    { toolResult: { status: 'error' } },
    { toolResult: { status: 'error' } },
    { text: 'Aside' },
    { text: 'Check' },
  ])
})

test.each([
  [4, z],
  [3, z3],
])('a schema of Zod %i that is not an object travels as { value }', async (_, zod) => {
  const values = ['', [[], 'a'], null, undefined]
  const tree = zod.lazy(() => zod.union([zod.string(), zod.null(), zod.undefined(), zod.array(tree)]))
  const { thread, requests } = await setUp([uses(...values.map((value) => ['echo', { value }])), says('ok')], {
    tools: [echo(tree)],
  })
  await thread.send(HI)
  const { messages, toolConfig } = requests[1]
  expect(messages[1].content.map(({ toolUse }) => toolUse.input.value)).toEqual(values)
  expect(messages[2].content.map(({ toolResult }) => toolResult.content[0].text)).toEqual([
    '""',
    '[[],"a"]',
    'null',
    'Done.',
  ])
  expect(JSON.stringify(toolConfig)).toContain('"$ref":"#/properties/value"')
})

test('a history goes on after the step limit, and without its tools', async () => {
  const { thread, requests } = await setUp([uses(['echo', {}]), says('a'), says('b')], {
    tools: [echo(z.object({}))],
    maxSteps: 0,
  })
  await (await thread.send(HI)).send(HI)
  await new Thread({ driver: new BedrockThreadDriver(), messages: thread.all() }).send(HI)
  expect(requests.slice(1).map(({ messages }) => kinds(messages[2].content))).toEqual(['toolResult text', 'text text'])
})

test('attachments get their formats, and names that are legal and differ', async () => {
  const csv = file('document', 'Text/CSV; charset=utf-8', 'März  2024.csv')
  const attachments = [
    csv,
    { ...csv, data: 'YWJj' },
    file('image', 'image/jpeg'),
    file('video', 'video/3gpp'),
    file('document', 'application/pdf', '表'),
  ]
  const { thread, requests } = await setUp([says('ok')], {}, { cache: true })
  await thread.send({ attachments, cache: true })
  const source = { bytes: 'YWJj' }
  expect(requests[0].messages[0].content).toEqual([
    { document: { format: 'csv', name: 'Marz 2024 csv', source } },
    { document: { format: 'csv', name: 'Marz 2024 csv (2)', source } },
    { image: { format: 'jpeg', source } },
    { video: { format: 'three_gp', source } },
    { document: { format: 'pdf', name: 'document', source } },
    { text: 'See the attached document.' },
    { cachePoint: { type: 'default' } },
  ])
})

test.each([
  [{ attachments: [file('image', 'image/tiff')] }, 'image/tiff is unsupported'],
  [{ attachments: [{ ...file('document', 'text/csv'), data: 'a,b' }] }, 'bytes or base64'],
  [{ attachments: Array(6).fill(file('document', 'text/csv')) }, 'too many attachments'],
  [{ role: 'assistant', content: 'Hi' }, 'must start with a user message'],
])('refused message %# does not spoil the thread', async (message, error) => {
  const { thread } = await setUp([says('ok')])
  await expect(thread.send(message)).rejects.toThrow(error)
  expect((await thread.send(HI)).all()).toHaveLength(2)
})

test.each([
  [true, 'text cachePoint', 'text text text cachePoint text cachePoint text cachePoint text'],
  [false, 'text', 'text text text text text text'],
])('with cache %s, the cache points', async (cache, system, turn) => {
  const messages = [{ role: 'system', content: 'Help.' }, ...Array(5).fill({ ...HI, cache: true })]
  const { thread, requests } = await setUp([says('ok')], { messages }, { cache })
  await thread.send(HI)
  expect([kinds(requests[0].system), kinds(requests[0].messages[0].content)]).toEqual([system, turn])
})

test.each([
  ['max_tokens', 'option maxTokens'],
  ['model_context_window_exceeded', 'context'],
  ['content_filtered', 'withheld'],
  ['guardrail_intervened', 'withheld'],
  ['malformed_tool_use', 'cannot be read'],
  ['malformed_model_output', 'cannot be read'],
])('a reply that stops for %s is an error', async (reason, error) => {
  const { thread } = await setUp([says('Half', reason), says('ok')])
  await expect(thread.send(HI)).rejects.toThrow(error)
  expect((await thread.send(HI)).all().filter(({ role }) => role === 'assistant')).toMatchObject([{ content: 'ok' }])
})

test('throttling is retried, and then named', async () => {
  vi.stubEnv('AWS_MAX_ATTEMPTS', '2')
  const throttled = fails(429, 'ThrottlingException', 'Too many requests')
  const { thread } = await setUp([throttled, says('ok'), throttled, throttled])
  expect((await thread.send(HI)).last().content).toBe('ok')
  await expect(thread.send(HI)).rejects.toMatchObject({
    code: 'limit_exceeded',
    message: expect.stringContaining('throttled 2 attempts'),
  })
})

test.each(['AWS_REGION', 'AWS_ACCESS_KEY_ID'])('a missing %s is named, and can then be set', async (name) => {
  // With no key, the SDK goes down its chain, which must end before the instance metadata.
  expect(process.env.AWS_EC2_METADATA_DISABLED).toBe('true')
  const { thread } = await setUp([says('ok')])
  const value = process.env[name]
  vi.stubEnv(name, undefined)
  await expect(thread.send(HI)).rejects.toThrow(`Set ${name}`)
  vi.stubEnv(name, value)
  expect((await thread.send()).last().content).toBe('ok')
})

test.each(['InvalidSignatureException', 'AccessDeniedException'])(
  'secrets that a %s quotes stay out of the error',
  async (type) => {
    const { thread } = await setUp([fails(403, type, 'Saw dummy-secret and\nx-amz-security-token:dummy-token')])
    const shown = inspect(await thread.send(HI).catch((error) => error), { depth: null, showHidden: true })
    expect(shown).toContain(type)
    expect(shown).not.toContain('dummy-')
  },
)

const turn = (role, ...content) => ({ role, content })
test.each([
  ['alternate', [turn('user', { text: 'a' }), turn('user', { text: 'b' })]],
  ['blank text', [turn('user', { text: '' })]],
  ['unpaired', [turn('user', { toolResult: { toolUseId: '1', content: [{ text: 'a' }] } })]],
  [
    'document name',
    [turn('user', { text: 'a' }, { document: { name: 'a.csv', format: 'csv', source: { bytes: Buffer.from('a') } } })],
  ],
])('the loopback server does refuse: %s', async (fault, messages) => {
  await setUp([says('ok')])
  await expect(new BedrockRuntimeClient().send(new ConverseCommand({ modelId: 'm', messages }))).rejects.toThrow(fault)
})
