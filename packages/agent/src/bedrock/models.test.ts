import { once } from 'node:events'
import { createServer } from 'node:http2'
import { BedrockRuntimeClient } from '@aws-sdk/client-bedrock-runtime'
import { fails, says, startConverseServer, uses } from '@sheetlift/shared/converse-server'
import { Agent, BedrockThreadDriver, Thread, Tool } from 'sheetlift/agent'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'

afterEach(() => vi.unstubAllEnvs())

const HI = { content: 'Hi' }
const tools = [new Tool({ name: 'echo', description: '', parameters: z.object({}), executeFn: () => 'done' })]
const call = (name = 'echo') => uses([name, {}])
const refuses = (message) => fails(400, 'ValidationException', message)

async function setUp(replies, threadOptions = {}, driverOptions = {}) {
  const { url, requests } = await startConverseServer(...replies)
  vi.stubEnv('AWS_ENDPOINT_URL', url)
  const driver = new BedrockThreadDriver(driverOptions)
  return { requests, driver, thread: new Thread({ driver, tools, ...threadOptions }) }
}

describe('toolChoice any', () => {
  test.each([
    "This model doesn't support the toolConfig.toolChoice.any field.",
    'Thinking may not be enabled when tool_choice forces tool use.',
  ])('is left out once a model has said: %s', async (message) => {
    const replies = [refuses(message), call(), says('a'), call(), says('b')]
    const { thread, requests } = await setUp(replies, { toolChoice: 'any' })
    expect((await (await thread.send(HI)).send(HI)).last().content).toBe('b')
    expect(requests.map(({ toolConfig }) => toolConfig.toolChoice)).toEqual([{ any: {} }, ...Array(4)])
  })

  test('that could not be forced, and was not followed, is an error', async () => {
    const { thread } = await setUp([refuses('No toolChoice'), says('No.')], { toolChoice: 'any' })
    await expect(thread.send(HI)).rejects.toThrow('refuses toolChoice "any"')
  })
})

test.each(['toolChoice', 'status', 'thinking'])('a refusal of %s that was not sent is not retried', async (part) => {
  const { thread, requests } = await setUp([refuses(`Bad ${part}`)])
  await expect(thread.send(HI)).rejects.toThrow(`Bad ${part}`)
  expect(requests).toHaveLength(1)
})

test.each([
  ['us.amazon.nova-2-lite-v1:0', [], 'error', /^Unknown tool/],
  ['us.meta.llama4-scout-17b-instruct-v1:0', [], undefined, /^Error: Unknown tool/],
  [undefined, [refuses("This model doesn't support the status field.")], undefined, /^Error: Unknown tool/],
])('the model %s is told that a tool failed', async (model, refusals, status, text) => {
  const { thread, requests } = await setUp([call('nope'), ...refusals, says('ok')], {}, { model })
  await thread.send(HI)
  const { toolResult } = requests.at(-1).messages[2].content[0]
  expect([toolResult.status, toolResult.content[0].text]).toEqual([status, expect.stringMatching(text)])
})

describe('reasoning', () => {
  const thought = (text) => ({ reasoningContent: { reasoningText: { text, signature: `signed ${text}` } } })
  const reply = (...blocks) => ({ content: blocks.flatMap((block) => block.content ?? block), stopReason: 'tool_use' })

  test('goes back as it came, in a tool loop and from memory', async () => {
    const redacted = { reasoningContent: { redactedContent: 'AP8=' } }
    const first = reply(thought(''), redacted, { text: 'Looking.' }, call(), thought('b'), call())
    const last = reply(thought('c'), { text: 'Found.' })
    const { driver, requests } = await setUp([first, last, says('ok')])
    const agent = new Agent({ driver, tools })
    const thread = await agent.createThread({ prompt: 'Hi' }).send()
    expect(thread.last().content).toBe('Found.')
    expect(requests[1].messages[1].content).toEqual(first.content)

    agent.closeThread(thread)
    const [{ messages }] = JSON.parse(JSON.stringify(agent.memory))
    await new Thread({ driver, tools, messages }).send(HI)
    expect([1, 3].map((turn) => requests[2].messages[turn].content)).toEqual([first.content, last.content])
  })

  test('that a model refuses is left out, and later reasoning is not', async () => {
    const messages = [HI, { role: 'assistant', content: 'A', reasoning: [{ text: 'old', signature: 'other' }] }]
    const refusal = refuses('messages.1.content.0: Invalid `signature` in `thinking` block.')
    const { thread, requests } = await setUp([refusal, reply(thought('new'), call()), says('ok')], { messages })
    await thread.send(HI)
    const sent = requests.map((request) => JSON.stringify(request.messages).match(/"(old|new)"/g))
    expect(sent).toEqual([['"old"'], null, ['"new"']])
  })

  test('that led to nothing makes no turn', async () => {
    const { thread, requests } = await setUp([reply(thought('a')), says('ok')])
    await (await thread.send(HI)).send(HI)
    expect(requests[1].messages).toHaveLength(1)
  })
})

describe('attachment limits', () => {
  const MB = 2 ** 20
  const file = (mimeType, size, name?) => {
    const type = mimeType.startsWith('image') ? 'image' : 'document'
    return { type, mimeType, name, data: Buffer.alloc(size) }
  }
  const csv = file('text/csv', 1)
  const png = file('image/png', 1)
  const bigPdf = file('application/pdf', 5 * MB, 'a.pdf')

  test.each([
    ['"big.csv" has 4718593 bytes. Bedrock takes up to 4.5 MB', [file('text/csv', 4.5 * MB + 1, 'big.csv')]],
    ['of type image/png has 3932161 bytes. Bedrock takes up to 3.75 MB', [file('image/png', 3.75 * MB + 1)]],
    ['"a.pdf" has', [bigPdf], 'anthropic.claude-3-5-haiku-20241022-v1:0'],
    ['6 documents. Bedrock takes up to 5', Array(5).fill(csv)],
    ['21 images. Bedrock takes up to 20', Array(21).fill(png)],
  ])('nothing is sent where: %s', async (message, attachments, model?) => {
    const { thread, requests } = await setUp([says('ok')], { messages: [{ attachments: [csv] }] }, { model })
    await expect(thread.send({ attachments })).rejects.toThrow(message)
    expect(requests).toEqual([])
    expect((await thread.send(HI)).last().content).toBe('ok')
  })

  test('what is at a limit, or free of it, is sent', async () => {
    const { thread } = await setUp([says('ok')])
    const documents = [file('text/csv', 4.5 * MB), bigPdf, csv, csv, csv]
    const attachments = [...documents, file('image/png', 3.75 * MB), ...Array(19).fill(png)]
    expect((await thread.send({ attachments })).last().content).toBe('ok')
  })
})

describe('timeoutMs', () => {
  const TIMED_OUT = { code: 'io_error', message: expect.stringMatching(/within 500 ms.*timeoutMs/) }

  test.each([
    ['never answers', () => {}],
    ['stops in the middle', (response) => response.write('{"output":')],
  ])('ends a call to a server that %s, and hangs up', async (_, answer) => {
    let open = 0
    const server = createServer((request, response) => request.resume() && answer(response))
    server.on('session', (session) => {
      open++
      session.on('close', () => open--)
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    vi.stubEnv('AWS_ENDPOINT_URL', `http://127.0.0.1:${server.address().port}`)
    const thread = new Thread({ driver: new BedrockThreadDriver({ timeoutMs: 500 }) })
    await expect(thread.send(HI)).rejects.toMatchObject(TIMED_OUT)
    await expect.poll(() => open).toBe(0)
    expect(thread.all()).toHaveLength(1)
  })

  test('also holds for a client of your own that waits for credentials', async () => {
    const client = new BedrockRuntimeClient({
      endpoint: (await startConverseServer()).url,
      credentials: () => new Promise(() => {}),
    })
    const driver = new BedrockThreadDriver({ client, timeoutMs: 500 })
    await expect(new Thread({ driver }).send(HI)).rejects.toMatchObject(TIMED_OUT)
  })
})
