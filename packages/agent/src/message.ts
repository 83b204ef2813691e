import { checkOptions, is, type Rules } from '@sheetlift/core'
import { shaped } from './checks'
import { plainJson } from './plain-json'
import type { ToolCall, ToolResult } from './tool-call'

export type Role = 'system' | 'user' | 'assistant' | 'tool'

export interface Attachment {
  type: 'document' | 'image' | 'video'
  mimeType: string
  /** Bytes, or their base64. */
  data: Uint8Array | string
  name?: string
}

/** A block of a model's reasoning, which it wants back unchanged. */
export interface Reasoning {
  text?: string
  signature?: string
  /** Base64 of reasoning that the provider encrypted, in place of `text`. */
  redacted?: string
  /** How many parts of the reply (its text, then each tool call) came before. Default: 0. */
  position?: number
}

export interface MessageOptions {
  /** Default: `user`. */
  role?: Role
  content?: string
  toolCalls?: readonly ToolCall[]
  toolResults?: readonly ToolResult[]
  attachments?: readonly Attachment[]
  reasoning?: readonly Reasoning[]
  /** Asks a driver that caches to cache the conversation up to here. */
  cache?: boolean
}

export interface MessageJson extends Required<Omit<MessageOptions, 'reasoning'>> {
  /** Absent where there is none. */
  reasoning?: readonly Reasoning[]
  attachments: (Attachment & { data: string })[]
}

const toolUse = is.listOf(shaped('an object with name and toolUseId', { name: is.string, toolUseId: is.text }))
const absent = is.oneOf(undefined)
const rules: Rules<MessageOptions> = {
  role: is.oneOf('system', 'user', 'assistant', 'tool'),
  content: is.string,
  toolCalls: toolUse,
  toolResults: toolUse,
  attachments: is.listOf(
    shaped('{ type: "document", "image" or "video", mimeType, data: bytes or base64 }', {
      type: is.oneOf('document', 'image', 'video'),
      mimeType: is.text,
      data: is.either(
        is.string,
        is.rule('bytes', (value) => value instanceof Uint8Array),
      ),
    }),
  ),
  reasoning: is.listOf(
    shaped('{ text, signature } or { redacted }', {
      text: is.either(is.string, absent),
      signature: is.either(is.string, absent),
      redacted: is.either(is.string, absent),
      position: is.either(is.integer(0), absent),
    }),
  ),
  cache: is.boolean,
}

const frozen = <Item>(items: readonly Item[] = []) => Object.freeze(items.map((item) => Object.freeze({ ...item })))

/** One turn of a conversation. It is read-only, and its constructor takes what `toJSON` gives. */
export class Message {
  readonly role: Role
  readonly content: string
  readonly toolCalls: readonly ToolCall[]
  readonly toolResults: readonly ToolResult[]
  readonly attachments: readonly Attachment[]
  readonly reasoning: readonly Reasoning[]
  readonly cache: boolean

  constructor(options?: MessageOptions) {
    const given = checkOptions<MessageOptions>(options, rules)
    this.role = given.role ?? 'user'
    this.content = given.content ?? ''
    this.toolCalls = frozen(given.toolCalls)
    this.toolResults = frozen(given.toolResults)
    this.attachments = frozen(given.attachments)
    this.reasoning = frozen(given.reasoning)
    this.cache = given.cache ?? false
    Object.freeze(this)
  }

  toJSON(): MessageJson {
    const attachments = this.attachments.map(({ data, ...rest }) => ({
      ...rest,
      data: typeof data === 'string' ? data : Buffer.from(data).toString('base64'),
    }))
    const reasoning = this.reasoning.length ? this.reasoning : undefined
    return plainJson({ ...this, attachments, reasoning }) as MessageJson
  }
}

export const asMessage = (message: MessageOptions): Message =>
  message instanceof Message ? message : new Message(message)
