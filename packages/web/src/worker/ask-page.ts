import type { Answer, Reply } from './protocol'

const waiting = new Map<number, (answer: Answer) => void>()
let lastId = 0

export function askPage<Value>(question: unknown): Promise<Value> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ value, error }) =>
      error === undefined ? resolve(value as Value) : reject(new Error(error)),
    )
    self.postMessage({ id: lastId, question } satisfies Reply)
  })
}

export function takeAnswer(answer: Answer): void {
  waiting.get(answer.answers)?.(answer)
  waiting.delete(answer.answers)
}
