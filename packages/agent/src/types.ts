import type { Agent } from './agent'
import type { Message, MessageJson } from './message'
import type { Thread } from './thread'
import type { Tool } from './tool'

export interface ToolCall {
  name: string
  toolUseId: string
  arguments: unknown
}

export interface ToolResult {
  name: string
  toolUseId: string
  result?: unknown
  error?: string
}

export type ToolChoice = 'auto' | 'any'

export interface DriverRequest {
  messages: readonly Message[]
  tools: readonly Tool[]
  toolChoice: ToolChoice
}

/** Takes a conversation to a model, and resolves to the assistant's reply. */
export interface ThreadDriver {
  send(request: DriverRequest): Promise<Message>
}

export type ResponseHandler = (message: Message) => unknown

/** Called after each response. It calls `complete()`, or keeps the talk going with `thread.send`. */
export type Evaluator = (context: { thread: Thread; agent: Agent }, complete: () => void) => unknown

export interface AgentKnowledge {
  fact: string
  source?: string
  timestamp?: Date | string | number
}

export interface AgentInstruction {
  instruction: string
  /** 1 comes first. */
  priority: number
}

/** A closed thread, as plain JSON. */
export interface AgentMemory {
  version?: 1
  threadId: string
  messages: MessageJson[]
  /** ISO 8601. */
  timestamp: string
}
