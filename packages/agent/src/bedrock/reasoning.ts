import type { ContentBlock } from '@aws-sdk/client-bedrock-runtime'
import type { Reasoning } from '../message'

export function reasoningOf(reply: readonly ContentBlock[]): Reasoning[] {
  return reply.flatMap(({ reasoningContent }, index) => {
    const { reasoningText, redactedContent } = reasoningContent ?? {}
    const block = redactedContent ? { redacted: Buffer.from(redactedContent).toString('base64') } : reasoningText
    if (!block) return []
    const before = reply.slice(0, index)
    // A message holds all its text as one part.
    const position = Number(before.some(({ text }) => text?.trim())) + before.filter(({ toolUse }) => toolUse).length
    return { ...block, position }
  })
}

/** Puts each block back where it stood. Reasoning that led to nothing is left out, since it cannot end a turn. */
export function withReasoning(parts: ContentBlock[], reasoning: readonly Reasoning[]): ContentBlock[] {
  return parts.flatMap((part, index) => [
    ...reasoning.filter(({ position = 0 }) => position === index).map(reasoningBlock),
    part,
  ])
}

function reasoningBlock({ text = '', signature, redacted }: Reasoning): ContentBlock {
  if (redacted === undefined) return { reasoningContent: { reasoningText: { text, signature } } }
  return { reasoningContent: { redactedContent: Buffer.from(redacted, 'base64') } }
}
