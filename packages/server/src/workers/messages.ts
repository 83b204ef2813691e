/** What a worker needs, beside the body, to answer a request. */
export interface Job {
  path: string
  contentType: string
  query: Record<string, string>
  maxAnswerSize: number
}

/** Bytes cross in blocks, so that no message holds up the server's event loop. The body comes before its job. */
export type ToWorker = { block: Uint8Array } | { job: Job }

export interface Outcome {
  status: number
  headers?: Record<string, string>
  /** Where an unexpected error arose. */
  trace?: string
  /** The worker has grown, and a new one would give the memory back. */
  isBloated: boolean
}

export type FromWorker = { ready: true } | { block: Uint8Array } | { outcome: Outcome }
