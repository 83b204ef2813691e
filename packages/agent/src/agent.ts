import { checkOptions, is, type Rules } from '@sheetlift/core'
import { aDriver, aMessage, aTool, checkRequired, checkToolNames, checkValue, invalidOption, shaped } from './checks'
import { decoratedTools } from './decorators'
import { EventSource } from './event-source'
import { Thread, type ThreadEvents, type ThreadOptions } from './thread'
import type { Tool } from './tool'
import type { AgentInstruction, AgentKnowledge, AgentMemory, ResponseHandler, ThreadDriver } from './types'

/** Called after each response. It calls `complete()`, or keeps the talk going with `thread.send`. */
export type Evaluator = (context: { thread: Thread; agent: Agent }, complete: () => void) => unknown

export interface AgentOptions {
  driver: ThreadDriver
  systemPrompt?: string
  knowledge?: readonly AgentKnowledge[]
  instructions?: readonly AgentInstruction[]
  /** Kept, but not added to prompts. */
  memory?: readonly AgentMemory[]
  tools?: readonly Tool[]
  evaluators?: readonly Evaluator[]
}

export interface CreateThreadOptions extends Pick<ThreadOptions, 'toolChoice' | 'maxSteps'> {
  /** The first user message. */
  prompt?: string
  onResponse?: ResponseHandler
}

export type AgentEvents = { [Name in keyof ThreadEvents]: ThreadEvents[Name] & { agent: Agent } } & {
  'agent.thread-added': { agent: Agent; thread: Thread }
  'agent.thread-removed': { agent: Agent; thread: Thread }
  'agent.knowledge-added': { agent: Agent; knowledge: AgentKnowledge }
  'agent.instruction-added': { agent: Agent; instruction: AgentInstruction }
}

const aFact = shaped('{ fact, source? }', { fact: is.string })
const anInstruction = shaped('{ instruction, priority }', {
  instruction: is.string,
  priority: is.rule('a number', Number.isFinite),
})
const aMemory = shaped('{ threadId, messages, timestamp } of version 1', {
  version: is.oneOf(1, undefined),
  threadId: is.text,
  messages: is.listOf(aMessage),
})

const rules: Rules<AgentOptions> = {
  driver: aDriver,
  systemPrompt: is.string,
  knowledge: is.listOf(aFact),
  instructions: is.listOf(anInstruction),
  memory: is.listOf(aMemory),
  tools: is.listOf(aTool),
  evaluators: is.listOf(is.function),
}

/**
 * What threads have in common: a driver, a system message, tools and evaluators.
 *
 * @example
 * const agent = new Agent({ driver: new BedrockThreadDriver({ model }), tools: sheetTools(capture) })
 * const thread = await agent.createThread({ prompt: 'Which column holds the price?' }).send()
 */
export class Agent extends EventSource<AgentEvents> {
  readonly #driver: ThreadDriver
  readonly #systemPrompt: string
  readonly #knowledge: AgentKnowledge[]
  readonly #instructions: AgentInstruction[]
  readonly #memory: AgentMemory[]
  readonly #tools: Tool[]
  readonly #evaluators: Evaluator[]
  readonly #threads = new Set<Thread>()

  constructor(options: AgentOptions) {
    super()
    const given = checkRequired(options, rules, ['driver'])
    this.#driver = given.driver
    this.#systemPrompt = given.systemPrompt ?? ''
    this.#knowledge = [...(given.knowledge ?? [])]
    this.#instructions = [...(given.instructions ?? [])]
    this.#memory = [...(given.memory ?? [])]
    this.#tools = [...(given.tools ?? []), ...decoratedTools(this)]
    this.#evaluators = [...(given.evaluators ?? [])]
    checkToolNames(this.#tools)
  }

  get threads(): Thread[] {
    return [...this.#threads]
  }

  get knowledge(): AgentKnowledge[] {
    return [...this.#knowledge]
  }

  get instructions(): AgentInstruction[] {
    return [...this.#instructions]
  }

  get memory(): AgentMemory[] {
    return [...this.#memory]
  }

  get tools(): Tool[] {
    return [...this.#tools]
  }

  addKnowledge(knowledge: AgentKnowledge): void {
    this.#knowledge.push(checkValue('Knowledge', knowledge, aFact))
    this.emit('agent.knowledge-added', { agent: this, knowledge })
  }

  addInstruction(instruction: AgentInstruction): void {
    this.#instructions.push(checkValue('An instruction', instruction, anInstruction))
    this.emit('agent.instruction-added', { agent: this, instruction })
  }

  addTool(tool: Tool): void {
    checkToolNames([...this.#tools, checkValue('The tool', tool, aTool)])
    this.#tools.push(tool)
  }

  /** Sends nothing. The thread has the instructions, knowledge and tools of this moment. */
  createThread(options?: CreateThreadOptions): Thread {
    const { prompt, onResponse } = checkOptions<CreateThreadOptions>(options, {
      prompt: is.string,
      onResponse: is.function,
    } as Rules<CreateThreadOptions>)
    const thread: Thread = new Thread(
      {
        driver: this.#driver,
        messages: [{ role: 'system', content: this.#systemText() }, ...(prompt ? [{ content: prompt }] : [])],
        tools: this.#tools,
        toolChoice: options?.toolChoice,
        maxSteps: options?.maxSteps,
      },
      {
        evaluators: this.#evaluators.map((evaluator) => (complete) => evaluator({ thread, agent: this }, complete)),
        forward: (name, payload) => this.emit(name, { ...payload, agent: this } as never),
        isClosed: () => !this.#threads.has(thread),
      },
    )
    if (onResponse) thread.onResponse(onResponse)
    this.#threads.add(thread)
    this.emit('agent.thread-added', { agent: this, thread })
    return thread
  }

  /** Stores the history in `memory`. A `send` under way ends without another call to the model or a tool. */
  closeThread(thread: Thread): void {
    if (!this.#threads.has(thread)) {
      if (this.#memory.some(({ threadId }) => threadId === thread?.id)) return
      throw invalidOption('The thread does not belong to this agent.')
    }
    const messages = thread.all().map((message) => message.toJSON())
    this.#memory.push({ version: 1, threadId: thread.id, messages, timestamp: new Date().toISOString() })
    this.#threads.delete(thread)
    thread.removeAllListeners()
    this.emit('agent.thread-removed', { agent: this, thread })
  }

  #systemText(): string {
    const list = (title: string, items: string[]) => (items.length ? [title, ...items].join('\n- ') : '')
    const instructions = this.#instructions.toSorted((a, b) => a.priority - b.priority).map((item) => item.instruction)
    const facts = this.#knowledge.map(({ fact, source }) => (source ? `${fact} (source: ${source})` : fact))
    return [this.#systemPrompt, list('Instructions:', instructions), list('Facts:', facts)].filter(Boolean).join('\n\n')
  }
}
