import type { ContentBlock, ConverseRequest } from '@aws-sdk/client-bedrock-runtime'
import { SheetliftError } from '@sheetlift/core'
import type { Message } from '../message'
import type { Tool } from '../tool'
import type { DriverRequest } from '../types'
import { attachmentBlock, checkAttachmentCounts } from './attachments'
import type { Dialect } from './dialect'
import { withReasoning } from './reasoning'
import { toolConfig, toolResultBlock, toolUseBlock } from './tools'

const MAX_CACHE_POINTS = 4
const CACHE_POINT = { cachePoint: { type: 'default' } } as const

interface Turn {
  role: 'user' | 'assistant'
  content: ContentBlock[]
}

export function conversation(
  { messages, tools = [], toolChoice }: DriverRequest,
  dialect: Dialect,
  cache: boolean,
): Pick<ConverseRequest, 'system' | 'messages' | 'toolConfig'> {
  const documentNames = new Set<string>()
  const parts = messages
    .map((message) => ({ message, blocks: blocksOf(message, tools, dialect, documentNames) }))
    .filter(({ blocks }) => blocks.length > 0)
  const system = parts
    .filter(({ message }) => message.role === 'system')
    .map(({ message }) => ({ text: message.content }))
  const spoken = parts.filter(({ message }) => message.role !== 'system')
  if (cache) {
    const marked = spoken.filter(({ message }) => message.cache)
    for (const { blocks } of marked.slice((system.length ? 1 : 0) - MAX_CACHE_POINTS)) blocks.push(CACHE_POINT)
  }

  const turns: Turn[] = []
  for (const { message, blocks } of spoken) {
    const role = message.role === 'assistant' ? 'assistant' : 'user'
    const last = turns.at(-1)
    if (last?.role === role) last.content.push(...blocks)
    else turns.push({ role, content: blocks })
  }
  if (turns[0]?.role !== 'user') {
    throw new SheetliftError('invalid_input', 'A conversation must start with a user message. Give a prompt.')
  }
  for (const { content } of turns) checkAttachmentCounts(content)
  // Results must lead their turn, even where a tool has pushed a message while it ran.
  for (const { content } of turns) content.sort((a, b) => Number(!a.toolResult) - Number(!b.toolResult))

  return {
    system: system.length ? [...system, ...(cache ? [CACHE_POINT] : [])] : undefined,
    messages: turns,
    toolConfig: tools.length ? toolConfig(tools, dialect.takesToolChoice ? toolChoice : 'auto') : undefined,
  }
}

function blocksOf(
  message: Message,
  tools: readonly Tool[],
  dialect: Dialect,
  documentNames: Set<string>,
): ContentBlock[] {
  const { role, content, attachments, toolCalls, toolResults, reasoning } = message
  if (attachments.length && (role === 'system' || role === 'assistant')) {
    throw new SheetliftError('invalid_input', `Bedrock takes attachments in user messages, not in ${role} messages.`)
  }
  // A document needs text in its turn. The text goes after it, because a cache point cannot follow a document.
  const hasDocument = attachments.some(({ type }) => type === 'document')
  const text = content.trim() ? content : hasDocument && 'See the attached document.'
  // Converse refuses tool blocks in a request without tools, as when a saved history goes on without them.
  const usable = (block: ContentBlock) => (tools.length ? block : { text: JSON.stringify(block) })
  const parts = [
    ...toolResults.map((result) => usable(toolResultBlock(result, dialect.takesStatus))),
    ...attachments.map((attachment) => attachmentBlock(attachment, dialect, documentNames)),
    ...(text ? [{ text }] : []),
    ...toolCalls.map((call) => usable(toolUseBlock(call, tools))),
  ]
  return role === 'assistant' && dialect.takesReasoningOf(message) ? withReasoning(parts, reasoning) : parts
}
