import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'

export interface Exchange {
  incoming: IncomingMessage
  outgoing: ServerResponse
}

const LINGER_MS = 5000
const unfinished = new WeakMap<Socket, Set<() => void>>()

/** Calls back once, when the answer has left or cannot. A response queued behind another never emits `close`. */
export function whenOver({ incoming: { socket }, outgoing }: Exchange, callback: () => void): void {
  const callbacks = unfinished.get(socket) ?? new Set()
  if (!unfinished.has(socket)) {
    unfinished.set(socket, callbacks)
    socket.once('close', () => {
      for (const finish of callbacks) finish()
    })
  }
  const finish = (): void => {
    if (callbacks.delete(finish)) callback()
  }
  callbacks.add(finish)
  outgoing.once('close', finish)
}

/** Drops the rest of a refused body for a while. Many clients read no answer until they have sent it all. */
export function discardRest(request: IncomingMessage): void {
  if (request.complete || request.destroyed) return
  const timer = setTimeout(() => request.socket.destroy(), LINGER_MS).unref()
  request.once('end', () => clearTimeout(timer)).resume()
}
