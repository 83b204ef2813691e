import { setImmediate as tick } from 'node:timers/promises'
import {
  Agent,
  Message,
  Thread,
  Tool,
  ToolDescription,
  ToolName,
  ToolParam,
  threeKeyedLockEvaluator,
} from 'sheetlift/agent'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'

/** A reply is a text, a list of `[tool, arguments]`, or an error to throw. */
function driverOf(replyTo) {
  const requests = []
  return {
    requests,
    async send(request) {
      requests.push(request)
      await tick()
      const reply = replyTo(request)
      if (reply instanceof Error) throw reply
      if (typeof reply === 'string') return new Message({ role: 'assistant', content: reply })
      const toolCalls = reply.map(([name, args], at) => ({
        name,
        toolUseId: `${requests.length}-${at}`,
        arguments: args,
      }))
      return new Message({ role: 'assistant', toolCalls })
    },
  }
}
const scripted = (...replies) => driverOf(() => replies.shift() ?? new Error('The script has ended'))
const toolOf = (options = {}) =>
  new Tool({
    name: 'double',
    description: 'Doubles',
    parameters: z.object({ n: z.number() }),
    executeFn: ({ n }) => n * 2,
    ...options,
  })
const CALL = [['double', { n: 1 }]]
const user = (content) => new Message({ content })
const transcript = (thread) =>
  thread
    .all()
    .filter(({ role }) => role !== 'system')
    .map(({ role, content }) => content || role)
    .join(' ')
const threadOf = (options, threadOptions = {}) =>
  new Agent({ tools: [toolOf()], ...options }).createThread({ prompt: 'go', ...threadOptions })
function heard(source, ...names) {
  const events = []
  for (const name of names) source.on(name, (payload) => events.push({ event: name, ...payload }))
  return events
}

describe('tools', () => {
  test('several calls run in order, share one message, and each follow-up comes once', async () => {
    const log = []
    const executeFn = async ({ n }) => {
      log.push(n)
      await tick()
      return log.push('end') && n * 2
    }
    const driver = scripted(
      [
        ['double', { n: 1 }],
        ['double', { n: 2 }],
      ],
      'ok',
    )
    const thread = new Thread({ driver, tools: [toolOf({ executeFn, followUpMessage: 'check' })], toolChoice: 'any' })
    expect(thread.last()).toBeUndefined()
    expect(await thread.send(user('go'))).toBe(thread)
    expect(log).toEqual([1, 'end', 2, 'end'])
    expect(transcript(thread)).toBe('go assistant tool check ok')
    expect(thread.all()[2].toolResults).toEqual([
      { name: 'double', toolUseId: '1-0', result: 2 },
      { name: 'double', toolUseId: '1-1', result: 4 },
    ])
    expect(driver.requests.map(({ toolChoice }) => toolChoice)).toEqual(['any', 'auto'])
  })

  test('failures go back to the model, and events reach the agent', async () => {
    const executeFn = vi.fn(({ n }) => (n ? n : Promise.reject(new Error('Zero'))))
    const calls = [
      ['nope', {}],
      ['double', { n: 'x' }],
      ['double', { n: 0 }],
      ['double', { n: 1, extra: 1 }],
    ]
    const agent = new Agent({ driver: scripted(calls, 'ok'), tools: [toolOf({ executeFn })] })
    const events = heard(
      agent,
      'tool.execution.started',
      'tool.execution.failed',
      'tool.execution.completed',
      'thread.response',
    )
    const thread = await agent.createThread({ prompt: 'go' }).send()
    expect(thread.all()[3].toolResults.map(({ error }) => error)).toEqual([
      'Unknown tool "nope". The tools are: double.',
      expect.stringMatching(/^Invalid arguments: n: .*number/),
      'Zero',
      undefined,
    ])
    expect(executeFn.mock.calls.map(([args]) => args)).toEqual([{ n: 0 }, { n: 1 }])
    expect(events.map(({ event }) => event.split('.').at(-1)).join(' ')).toBe(
      'started failed started failed started completed response',
    )
    expect(events.every((each) => each.agent === agent && each.thread === thread)).toBe(true)
  })

  test('a result is copied as JSON, and one that cannot be is a failure', async () => {
    const state = { ids: new Set([1n]) }
    const run = () =>
      toolOf({ executeFn: () => state }).execute({ name: 'double', toolUseId: '1', arguments: { n: 1 } })
    const { result } = await run()
    state.self = state
    expect(result).toEqual({ ids: ['1'] })
    expect((await run()).error).toContain('circular')
  })

  test('mistakes in set-up are named', () => {
    const driver = scripted()
    expect(() => new Thread({ driver, tools: [toolOf(), toolOf()] })).toThrow('Two tools are named "double"')
    expect(() => new Agent({ driver, tools: [toolOf()] }).addTool(toolOf())).toThrow('Two tools')
    expect(() => new Agent({})).toThrow('driver is required')
    expect(() => toolOf({ parameters: { type: 'object' } })).toThrow('a Zod schema')
    expect(() => new Message({ role: 'robot' })).toThrow('role')
    expect(() => new Agent({ driver, memory: [{ version: 2, threadId: 'a', messages: [] }] })).toThrow('version 1')
  })
})

describe('a thread', () => {
  test.each([
    [2, 2],
    [undefined, 30],
  ])('with maxSteps %s answers the calls after step %i with an error', async (maxSteps, steps) => {
    const thread = threadOf({ driver: driverOf(() => CALL) }, { maxSteps })
    const events = heard(thread, 'thread.max_steps_reached', 'tool.execution.completed')
    await thread.send()
    expect(events).toHaveLength(steps + 1)
    expect(events.at(-1)).toMatchObject({ steps })
    expect(thread.last().toolResults[0].error).toContain(`limit of ${steps} steps`)
    await thread.send()
    expect(events).toHaveLength(2 * (steps + 1))
  })

  test('counts the turns of an evaluator as steps', async () => {
    const evaluators = [({ thread }) => thread.send(user('more'))]
    const thread = await threadOf({ driver: driverOf(() => 'a'), evaluators }, { maxSteps: 2 }).send()
    expect(transcript(thread)).toBe('go a more a more a')
  })

  test('goes on after an error of the driver, a handler or an evaluator', async () => {
    const failsOnce = (text) => vi.fn().mockRejectedValueOnce(new Error(text))
    const driver = scripted(CALL, new Error('driver'), 'a', 'b', 'c')
    const thread = threadOf({ driver, evaluators: [failsOnce('evaluator')] }, { onResponse: failsOnce('handler') })
    for (const text of ['driver', 'handler', 'evaluator']) await expect(thread.send()).rejects.toThrow(text)
    expect(transcript(await thread.send())).toBe('go assistant tool a b c')
  })

  test('makes an outside send wait, even while a handler is running', async () => {
    let release
    const thread = new Thread({ driver: scripted('a', 'b', 'c') })
    thread.onResponse(async ({ content }) => {
      if (content !== 'a') return
      await new Promise((resolve) => (release = resolve))
      await thread.send(user('inside'))
    })
    const first = thread.send(user('first'))
    await vi.waitUntil(() => release)
    const second = thread.send(user('second'))
    release()
    await second
    expect(transcript(thread)).toBe('first a inside b second c')
    await first
  })

  test('queues a send from its own tool', async () => {
    const tools = [toolOf({ executeFn: async () => void (await thread.send(user('later'))) })]
    const thread = threadOf({ driver: scripted(CALL, 'a', 'b'), tools })
    expect(transcript(await thread.send())).toBe('go assistant tool a later b')
  })

  test('gives evaluators their turns in order, and stops at one that does nothing', async () => {
    const log = []
    const asksOnce = ({ thread }, complete) => (log.push('first') === 1 ? void thread.send(user('more')) : complete())
    const evaluators = [asksOnce, () => log.push('second'), () => log.push('third')]
    expect(transcript(await threadOf({ driver: scripted('a', 'b'), evaluators }).send())).toBe('go a more b')
    expect(log).toEqual(['first', 'first', 'second'])
  })

  test('logs a listener that fails, and goes on', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const [always, once, never] = [vi.fn(), vi.fn(), vi.fn()]
    const thread = threadOf({ driver: scripted('a', 'b') })
    thread.once('thread.response', () => JSON.parse('')).once('thread.response', () => Promise.reject(new Error()))
    thread
      .on('thread.response', always)
      .once('thread.response', once)
      .once('thread.response', never)
      .off('thread.response', never)
    await (await thread.send()).send(user('again'))
    expect([logged, always, once, never].map(({ mock }) => mock.calls.length)).toEqual([2, 2, 1, 0])
  })
})

describe('the three-keyed lock', () => {
  const lock = () => [threeKeyedLockEvaluator({ evalPrompt: 'EVAL', exitPrompt: 'EXIT' })]

  test.each([
    ['no tools', ['a', 'b', 'c'], 'go a EVAL b EXIT c'],
    ['a tool at the start', [CALL, 'a', 'b', 'c'], 'go assistant tool a EVAL b EXIT c'],
    ['a tool in evaluation', ['a', CALL, 'b', 'c', 'd'], 'go a EVAL assistant tool b EVAL c EXIT d'],
    ['a tool in summary', ['a', 'b', CALL, 'c', 'd', 'e'], 'go a EVAL b EXIT assistant tool c EVAL d EXIT e'],
    ['an unknown tool', ['a', [['nope', {}]], 'b', 'c', 'd'], 'go a EVAL assistant tool b EVAL c EXIT d'],
  ])('with %s', async (_, replies, expected) => {
    const next = vi.fn()
    expect(transcript(await threadOf({ driver: scripted(...replies), evaluators: [...lock(), next] }).send())).toBe(
      expected,
    )
    expect(next).toHaveBeenCalledOnce()
  })

  test('starts again after a send that failed', async () => {
    const thread = threadOf({ driver: scripted('a', 'b', new Error('Down'), 'c', 'd', 'e'), evaluators: lock() })
    await expect(thread.send()).rejects.toThrow('Down')
    expect(transcript(await thread.send())).toBe('go a EVAL b EXIT c EVAL d EXIT e')
  })

  test("does not take the answer to a handler's message for its own", async () => {
    const onResponse = ({ content }) => content === 'a' && thread.send(user('aside'))
    const thread = threadOf({ driver: scripted('a', 'b', 'c', 'd'), evaluators: lock() }, { onResponse })
    expect(transcript(await thread.send())).toBe('go a aside b EVAL c EXIT d')
  })

  test('keeps two threads apart, and their tool events too', async () => {
    const driver = driverOf(({ messages }) => (messages[1].content === 'busy' && messages.length === 4 ? CALL : 'r'))
    const agent = new Agent({ driver, tools: [toolOf()], evaluators: lock() })
    const threads = ['busy', 'idle'].map((prompt) => agent.createThread({ prompt }))
    const events = threads.map((thread) => heard(thread, 'tool.execution.completed'))
    await Promise.all(threads.map((thread) => thread.send()))
    expect(threads.map(transcript)).toEqual(['busy r EVAL assistant tool r EVAL r EXIT r', 'idle r EVAL r EXIT r'])
    expect(events.map(({ length }) => length)).toEqual([1, 0])
  })
})

describe('an agent', () => {
  test('starts a thread with its prompt, instructions by priority, and facts', () => {
    const driver = scripted()
    const instructions = [
      { instruction: 'B', priority: 2 },
      { instruction: 'C', priority: 2 },
    ]
    const agent = new Agent({ driver, systemPrompt: 'Help.', instructions, knowledge: [{ fact: 'F' }] })
    const events = heard(agent, 'agent.instruction-added', 'agent.knowledge-added', 'agent.thread-added')
    agent.addInstruction({ instruction: 'A', priority: 1 })
    agent.addKnowledge({ fact: 'G', source: 'S' })
    const thread = agent.createThread({ prompt: 'go' })
    expect(thread.all()).toMatchObject([
      { role: 'system', content: 'Help.\n\nInstructions:\n- A\n- B\n- C\n\nFacts:\n- F\n- G (source: S)' },
      { role: 'user', content: 'go' },
    ])
    expect(events).toMatchObject([{ instruction: { priority: 1 } }, { knowledge: { fact: 'G' } }, { thread }])
    expect([driver.requests.length, instructions.length, agent.threads.length]).toEqual([0, 2, 1])
  })

  test('keeps a closed thread as JSON that a new agent and a new thread accept', async () => {
    const driver = scripted(CALL, 'a')
    const agent = new Agent({ driver, tools: [toolOf()] })
    const events = heard(agent, 'agent.thread-removed')
    const attachments = [{ type: 'image', mimeType: 'image/png', data: Uint8Array.of(1, 2, 3) }]
    const thread = await agent.createThread().send(new Message({ content: 'go', attachments }))
    agent.closeThread(thread)
    agent.closeThread(thread)
    await expect(thread.send()).rejects.toThrow('closed')
    expect([agent.threads.length, events.length]).toEqual([0, 1])
    const memory = JSON.parse(JSON.stringify(agent.memory))
    expect(new Agent({ driver, memory }).memory).toStrictEqual(agent.memory)
    expect(memory[0].messages[1].attachments[0].data).toBe('AQID')
    expect(transcript(new Thread({ driver, messages: memory[0].messages }))).toBe('go assistant tool a')
  })

  test('ends a run whose thread is closed, and its history can be taken up', async () => {
    const executeFn = vi.fn(() => agent.closeThread(agent.threads[0]))
    const driver = scripted([...CALL, ...CALL], 'a')
    const agent = new Agent({ driver, tools: [toolOf({ executeFn })] })
    await agent.createThread({ prompt: 'go' }).send()
    expect(executeFn).toHaveBeenCalledOnce()
    const resumed = await new Thread({ driver, messages: agent.memory[0].messages }).send(user('again'))
    expect(transcript(resumed)).toBe('go assistant tool again a')
  })
})

describe('decorators', () => {
  function agentWith(...schemas) {
    class Adder extends Agent {
      add(a, b) {
        return a + b
      }
    }
    for (const [at, schema] of schemas.entries())
      if (schema) ToolParam(`p${at}`, 'A term', schema)(Adder.prototype, 'add', at)
    for (const decorate of [ToolName('add'), ToolDescription('Adds')]) decorate(Adder.prototype, 'add')
    return new Adder({ driver: scripted() })
  }

  test.each([
    [4, z],
    [3, z3],
  ])('make one object of schemas of Zod %i', async (_, zod) => {
    const [tool] = agentWith(zod.number(), zod.number().min(1).default(5)).tools
    expect(tool.jsonSchema).toMatchObject({
      required: ['p0'],
      properties: { p1: { type: 'number', minimum: 1, description: 'A term' } },
    })
    expect((await tool.execute({ toolUseId: '1', arguments: { p0: 1 } })).result).toBe(6)
    expect((await tool.execute({ toolUseId: '1', arguments: {} })).error).toContain('p0')
  })

  test('name what is wrong', () => {
    expect(() => agentWith(z.number())).toThrow('no @ToolParam on parameter 2')
    expect(() => agentWith(undefined, z.number())).toThrow('no @ToolParam on parameter 1')
    expect(() => agentWith(z.number(), z3.number())).toThrow('mixes')
    expect(() => ToolName('a')(() => {}, { kind: 'method' })).toThrow('experimentalDecorators')
  })
})
