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
