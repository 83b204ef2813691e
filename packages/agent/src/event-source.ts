type Listener<Payload> = (payload: Payload) => unknown

interface Subscription {
  name: PropertyKey
  listener: Listener<never>
  once: boolean
}

/** Events typed by name. A listener that throws or rejects is logged, and stops nothing. */
export class EventSource<Events = Record<string, unknown>> {
  readonly #subscriptions = new Set<Subscription>()

  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    this.#subscriptions.add({ name, listener, once: false })
    return this
  }

  once<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    this.#subscriptions.add({ name, listener, once: true })
    return this
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    for (const each of this.#subscriptions) {
      if (each.name === name && each.listener === listener) this.#subscriptions.delete(each)
    }
    return this
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    const log = (error: unknown) => console.error(`A listener of ${String(name)} failed:`, error)
    for (const each of [...this.#subscriptions]) {
      if (each.name !== name || (each.once && !this.#subscriptions.delete(each))) continue
      try {
        Promise.resolve(each.listener(payload as never)).catch(log)
      } catch (error) {
        log(error)
      }
    }
  }

  removeAllListeners(): void {
    this.#subscriptions.clear()
  }
}
