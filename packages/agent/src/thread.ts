import { randomUUID } from 'node:crypto'
import { is, type Rules, SheetliftError } from '@sheetlift/core'
import { aDriver, aMessage, aTool, checkRequired, checkToolNames, checkValue } from './checks'
import { EventSource } from './event-source'
import { asMessage, Message, type MessageOptions } from './message'
import { currentRun, type Run, startRun } from './run'
import type { Tool, ToolEvents } from './tool'
import type { ToolCall, ToolResult } from './tool-call'
import type { ResponseHandler, ThreadDriver, ToolChoice } from './types'

export interface ThreadOptions {
  driver: ThreadDriver
  /** Messages, or their JSON from an agent's memory. */
  messages?: readonly MessageOptions[]
  tools?: readonly Tool[]
  /** `any` forces a tool call in the first reply of each `send`. Default: `auto`. */
  toolChoice?: ToolChoice
  /** Rounds of tool calls and follow-up turns in one `send`. Default: 30. */
  maxSteps?: number
}

export type ThreadEvents = { [Name in keyof ToolEvents]: ToolEvents[Name] & { thread: Thread } } & {
  'thread.response': { thread: Thread; message: Message }
  'thread.max_steps_reached': { thread: Thread; steps: number }
}

/** What an agent adds to its thread. */
export interface ThreadOwner {
  evaluators: readonly ((complete: () => void) => unknown)[]
  forward(name: keyof ThreadEvents, payload: object): void
  isClosed(): boolean
}

const NO_OWNER: ThreadOwner = { evaluators: [], forward() {}, isClosed: () => false }

const rules: Rules<ThreadOptions> = {
  driver: aDriver,
  messages: is.listOf(aMessage),
  tools: is.listOf(aTool),
  toolChoice: is.oneOf('auto', 'any'),
  maxSteps: is.integer(0),
}

const failure = ({ name, toolUseId }: ToolCall, error: string): ToolResult => ({ name, toolUseId, error })

/** One conversation. `send` calls the driver, and runs the tools that it asks for, until the model has answered. */
export class Thread extends EventSource<ThreadEvents> {
  readonly id: string = randomUUID()
  readonly #driver: ThreadDriver
  readonly #messages: Message[]
  readonly #tools: readonly Tool[]
  readonly #toolChoice: ToolChoice
  readonly #maxSteps: number
  readonly #owner: ThreadOwner
  readonly #handlers: ResponseHandler[] = []
  #lastRun: Promise<unknown> = Promise.resolve()

  constructor(options: ThreadOptions, owner: ThreadOwner = NO_OWNER) {
    super()
    const { driver, messages = [], tools = [], toolChoice, maxSteps } = checkRequired(options, rules, ['driver'])
    checkToolNames(tools)
    this.#driver = driver
    this.#messages = messages.map(asMessage)
    this.#tools = [...tools]
    this.#toolChoice = toolChoice ?? 'auto'
    this.#maxSteps = maxSteps ?? 30
    this.#owner = owner
  }

  last(): Message | undefined {
    return this.#messages.at(-1)
  }

  all(): Message[] {
    return [...this.#messages]
  }

  /** Appends a message without calling the model. */
  push(message: MessageOptions): this {
    this.#messages.push(asMessage(checkValue('The message', message, aMessage)))
    return this
  }

  /** Adds a handler that is awaited after each reply without tool calls. */
  onResponse(handler: ResponseHandler): this {
    this.#handlers.push(checkValue('The response handler', handler, is.function))
    return this
  }

  override emit<Name extends keyof ThreadEvents>(name: Name, payload: ThreadEvents[Name]): void {
    super.emit(name, payload)
    if (!this.#owner.isClosed()) this.#owner.forward(name, payload)
  }

  /** From this thread's own evaluator, handler or tool, it queues the message and returns at once. */
  async send(message?: MessageOptions): Promise<this> {
    this.#checkOpen()
    const next = message === undefined ? undefined : asMessage(checkValue('The message', message, aMessage))
    const enclosing = currentRun(this)
    if (enclosing) {
      enclosing.followUps.push(next)
      return this
    }
    const finished = this.#lastRun.then(() => startRun(this, (run) => this.#converse(run, next)))
    this.#lastRun = finished.catch(() => {})
    await finished
    return this
  }

  #checkOpen(): void {
    if (this.#owner.isClosed()) throw new SheetliftError('invalid_input', 'The thread is closed. Create a new one.')
  }

  async #converse(run: Run, message: Message | undefined): Promise<void> {
    const { isClosed } = this.#owner
    try {
      this.#checkOpen()
      // A history that was saved while its tools ran ends in calls, which a model wants answered.
      if (message?.role !== 'tool') this.#refuseCalls('The call was interrupted.')
      let reply = await this.#ask(message, this.#toolChoice)
      while (!isClosed()) {
        const callsTools = reply.toolCalls.length > 0
        if (!callsTools) {
          await this.#respond(run, reply)
          if (run.followUps.length === 0) return
        }
        if (run.steps >= this.#maxSteps) {
          this.#refuseCalls(`Not run: the limit of ${this.#maxSteps} steps was reached.`)
          run.isOver = true
          this.emit('thread.max_steps_reached', { thread: this, steps: run.steps })
          return
        }
        run.steps++
        if (callsTools) await this.#runTools(reply.toolCalls)
        if (!isClosed()) reply = await this.#ask(callsTools ? undefined : run.followUps.shift(), 'auto')
      }
    } finally {
      run.isOver = true
    }
  }

  async #ask(message: Message | undefined, toolChoice: ToolChoice): Promise<Message> {
    if (message) this.#messages.push(message)
    let reply: Message
    try {
      reply = await this.#driver.send({ messages: this.all(), tools: this.#tools, toolChoice })
    } catch (error) {
      // Left in the history, a message that the driver refuses would fail every later `send`.
      const isRefusal = error instanceof SheetliftError && error.code === 'invalid_input'
      if (isRefusal && message && this.last() === message) this.#messages.pop()
      throw error
    }
    reply = asMessage(checkValue("The driver's reply", reply, aMessage))
    this.#messages.push(reply)
    return reply
  }

  async #respond(run: Run, message: Message): Promise<void> {
    this.emit('thread.response', { thread: this, message })
    for (const handler of [...this.#handlers]) await handler(message)
    const { evaluators, isClosed } = this.#owner
    while (run.evaluator < evaluators.length && !isClosed()) {
      const queued = run.followUps.length
      let isComplete = false
      await evaluators[run.evaluator](() => {
        isComplete = true
      })
      if (isComplete) run.evaluator++
      if (!isComplete || run.followUps.length > queued) return
    }
  }

  async #runTools(calls: readonly ToolCall[]): Promise<void> {
    const toolResults: ToolResult[] = []
    const used = new Set<Tool>()
    for (const call of calls) {
      const tool = this.#tools.find(({ name }) => name === call.name)
      if (this.#owner.isClosed()) {
        toolResults.push(failure(call, 'Not run: the thread was closed.'))
      } else if (tool) {
        used.add(tool)
        toolResults.push(
          await tool.execute(call, (name, event) => this.emit(name, { ...event, thread: this } as never)),
        )
      } else {
        const names = this.#tools.map(({ name }) => name).join(', ') || 'none'
        toolResults.push(failure(call, `Unknown tool "${call.name}". The tools are: ${names}.`))
      }
    }
    this.push({ role: 'tool', toolResults })
    for (const { followUpMessage } of used) if (followUpMessage) this.push({ content: followUpMessage })
  }

  #refuseCalls(reason: string): void {
    const calls = this.last()?.toolCalls ?? []
    if (calls.length)
      this.#messages.push(new Message({ role: 'tool', toolResults: calls.map((call) => failure(call, reason)) }))
  }
}
