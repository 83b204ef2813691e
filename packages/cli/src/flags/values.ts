import { InvalidArgumentError } from 'commander'

export function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number of 0 or more.')
  return Number(text)
}

export function positive(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number of 1 or more.')
  return Number(text)
}

export function path(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must be a path.')
  return text
}

export function filled(text: string): string {
  if (text === '') throw new InvalidArgumentError('It must not be empty.')
  return text
}

/** A tab is hard to type in a shell. */
export const delimiter = (text: string): string => (text === '\\t' || text === 'tab' ? '\t' : filled(text))

export function rowOrRange(text: string): number | { from: number; to: number } {
  const [from, to = from] = /^\d+(-\d+)?$/.test(text) ? text.split('-').map(Number) : []
  if (from >= 1 && from <= to) return from === to ? from : { from, to }
  throw new InvalidArgumentError('It must be a row number from 1, or a range such as 2-3.')
}

export function json(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidArgumentError('It must be JSON.')
  }
}

/** Parses the words that a flag takes into the option's own values. */
export const choice =
  (values: Record<string, unknown>) =>
  (text: string): unknown => {
    const word = Object.keys(values).find((word) => word.toLowerCase() === text.toLowerCase())
    if (word) return values[word]
    throw new InvalidArgumentError(`It must be one of ${Object.keys(values).join(', ')}.`)
  }

export const oneOf = (...words: string[]) => choice(Object.fromEntries(words.map((word) => [word, word])))
