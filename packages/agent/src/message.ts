import { checkOptions, is, type Rules } from '@sheetlift/core'
import { shaped } from './checks'
import { plainJson } from './plain-json'
import type { ToolCall, ToolResult } from './types'

export type Role = 'system' | 'user' | 'assistant' | 'tool'

export interface Attachment {
  type: 'document' | 'image' | 'video'
  mimeType: string
  /** Bytes, or their base64. */
  data: Uint8Array | string
  name?: string
}

export interface MessageOptions {
  /** Default: `user`. */
  role?: Role
  content?: string
  toolCalls?: readonly ToolCall[]
  toolResults?: readonly ToolResult[]
  attachments?: readonly Attachment[]
  /** Asks a driver that caches to cache the conversation up to here. */
  cache?: boolean
}

export interface MessageJson extends Required<MessageOptions> {
  attachments: (Attachment & { data: string })[]
}

const toolUse = is.listOf(shaped('an object with name and toolUseId', { name: is.string, toolUseId: is.text }))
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
  readonly cache: boolean

  constructor(options?: MessageOptions) {
    const given = checkOptions<MessageOptions>(options, rules)
    this.role = given.role ?? 'user'
    this.content = given.content ?? ''
    this.toolCalls = frozen(given.toolCalls)
    this.toolResults = frozen(given.toolResults)
    this.attachments = frozen(given.attachments)
    this.cache = given.cache ?? false
    Object.freeze(this)
  }

  toJSON(): MessageJson {
    const attachments = this.attachments.map(({ data, ...rest }) => ({
      ...rest,
      data: typeof data === 'string' ? data : Buffer.from(data).toString('base64'),
    }))
    return plainJson({ ...this, attachments }) as MessageJson
  }
}

export const asMessage = (message: MessageOptions): Message =>
  message instanceof Message ? message : new Message(message)
