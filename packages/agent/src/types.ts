import type { Message, MessageJson } from './message'
import type { Tool } from './tool'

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
