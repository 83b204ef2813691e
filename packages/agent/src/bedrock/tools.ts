import type { ContentBlock, ToolConfiguration, ToolUseBlock } from '@aws-sdk/client-bedrock-runtime'
import { invalidOption, isRecord } from '../checks'
import { plainJson } from '../plain-json'
import type { Tool } from '../tool'
import type { ToolCall, ToolResult } from '../tool-call'
import type { ToolChoice } from '../types'

type Json = NonNullable<ToolUseBlock['input']>

const legalName = (name: string) => name.replace(/[^\w-]/g, '_').slice(0, 64) || '_'

/** Converse takes only objects as a tool's input, so any other travels as `{ value }`. */
const isWrapped = (tool: Tool | undefined) => tool !== undefined && tool.jsonSchema.type !== 'object'

const toolNamed = (name: string, tools: readonly Tool[]) => tools.find((tool) => tool.name === name)

export function toolConfig(tools: readonly Tool[], choice: ToolChoice): ToolConfiguration {
  return {
    tools: tools.map((tool) => {
      const { name, description } = tool
      if (name !== legalName(name)) {
        throw invalidOption(`Bedrock refuses the tool name "${name}". Use up to 64 letters, digits, _ and -.`)
      }
      return { toolSpec: { name, description: description || undefined, inputSchema: { json: inputSchema(tool) } } }
    }),
    // `auto` is the default, and some models refuse any `toolChoice`.
    toolChoice: choice === 'any' ? { any: {} } : undefined,
  }
}

function inputSchema(tool: Tool): Json {
  if (!isWrapped(tool)) return tool.jsonSchema as Json
  // A recursive schema refers to its root, which moves.
  const { $defs, ...value } = JSON.parse(JSON.stringify(tool.jsonSchema), (key, item) =>
    key === '$ref' && typeof item === 'string' ? item.replace(/^#(?!\/\$defs)/, '#/properties/value') : item,
  )
  return { type: 'object', properties: { value }, required: ['value'], ...($defs && { $defs }) }
}

export function toolCallOf({ name = '', toolUseId = '', input }: ToolUseBlock, tools: readonly Tool[]): ToolCall {
  const unwraps = isWrapped(toolNamed(name, tools)) && isRecord(input)
  return { name, toolUseId, arguments: unwraps ? input.value : (input ?? {}) }
}

export function toolUseBlock(call: ToolCall, tools: readonly Tool[]): ContentBlock {
  const args = plainJson(call.arguments)
  const input = (isWrapped(toolNamed(call.name, tools)) || !isRecord(args) ? { value: args } : args) as Json
  // A model can make up a name that Converse then refuses in the history.
  return { toolUse: { name: legalName(call.name), toolUseId: call.toolUseId, input } }
}

/** `json` must be an object, and `text` must not be blank. */
export function toolResultBlock({ toolUseId, result, error }: ToolResult, takesStatus: boolean): ContentBlock {
  if (error !== undefined) {
    const text = error.trim() || 'The tool failed.'
    if (takesStatus) return { toolResult: { toolUseId, status: 'error', content: [{ text }] } }
    return { toolResult: { toolUseId, content: [{ text: `Error: ${text}` }] } }
  }
  const value = plainJson(result)
  if (isRecord(value)) return { toolResult: { toolUseId, content: [{ json: value as Json }] } }
  const text = typeof value === 'string' && value.trim() ? value : (JSON.stringify(value) ?? 'Done.')
  return { toolResult: { toolUseId, content: [{ text }] } }
}
