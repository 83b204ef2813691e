import { is, messageOf, type Rules } from '@sheetlift/core'
import { checkRequired } from './checks'
import { EventSource } from './event-source'
import { plainJson } from './plain-json'
import { aSchema, describeIssues, jsonSchemaOf, type Schema } from './schema'
import type { ToolCall, ToolResult } from './tool-call'

export interface ToolOptions<Args = unknown> {
  name: string
  description: string
  parameters: Schema<Args>
  /** User text that follows the results of a round in which this tool was used. */
  followUpMessage?: string
  executeFn(args: Args, toolCall: ToolCall): unknown
}

interface Execution {
  tool: Tool
  name: string
  /** As the model wrote them. */
  args: unknown
}

export interface ToolEvents {
  'tool.execution.started': Execution
  'tool.execution.completed': Execution & { result: unknown }
  'tool.execution.failed': Execution & { error: Error }
}

type Observer = <Name extends keyof ToolEvents>(name: Name, payload: ToolEvents[Name]) => void

const rules: Rules<ToolOptions> = {
  name: is.text,
  description: is.string,
  parameters: aSchema,
  followUpMessage: is.string,
  executeFn: is.function,
}

/**
 * A function that a model can call.
 *
 * @example
 * new Tool({ name: 'double', description: 'Doubles n', parameters: z.object({ n: z.number() }), executeFn: ({ n }) => n * 2 })
 */
export class Tool<Args = unknown> extends EventSource<ToolEvents> {
  readonly name: string
  readonly description: string
  readonly parameters: Schema<Args>
  readonly followUpMessage?: string
  readonly #options: ToolOptions
  #jsonSchema?: Record<string, unknown>

  constructor(options: ToolOptions<Args>) {
    super()
    this.#options = checkRequired<ToolOptions>(options, rules, ['name', 'description', 'parameters', 'executeFn'])
    this.name = options.name
    this.description = options.description
    this.parameters = options.parameters
    this.followUpMessage = options.followUpMessage
  }

  /** `parameters` as JSON Schema, for a driver. */
  get jsonSchema(): Record<string, unknown> {
    this.#jsonSchema ??= jsonSchemaOf(this.parameters)
    return this.#jsonSchema
  }

  /** Never rejects: a failure is the result's `error`. `observe` gets the events of this call alone. */
  async execute(toolCall: ToolCall, observe?: Observer): Promise<ToolResult> {
    const report: Observer = (name, payload) => {
      this.emit(name, payload)
      observe?.(name, payload)
    }
    const { name } = this
    const { toolUseId } = toolCall
    const execution: Execution = { tool: this, name, args: toolCall.arguments }
    report('tool.execution.started', execution)
    try {
      const args = await this.parameters.parseAsync(toolCall.arguments).catch((cause) => {
        throw new Error(`Invalid arguments: ${describeIssues(cause)}`, { cause })
      })
      const result = await this.#options.executeFn(args, toolCall)
      // A copy, so that a tool that returns its own state does not rewrite the history later.
      const copy = plainJson(result)
      report('tool.execution.completed', { ...execution, result })
      return { name, toolUseId, result: copy }
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(textOf(thrown), { cause: thrown })
      report('tool.execution.failed', { ...execution, error })
      return { name, toolUseId, error: error.message.trim() || 'The tool failed.' }
    }
  }
}

function textOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | undefined)?.message
  return typeof message === 'string' ? message : messageOf(thrown)
}
