import { type Mention, type Message, partsOf, type Wording, worded } from '@sheetlift/core'

/** The button that reads the file again. */
export const RETRY = import.meta.env.MODE === 'embed' ? 'Check again' : 'Convert'

/** The fields that set an option. */
const LABELS = new Map([
  ['format', 'Input format'],
  ['encoding', 'Encoding'],
  ['delimiter', 'Delimiter'],
  ['header', 'Header row'],
  ['recordPath', 'Record element'],
  ['tidy', 'Tidy reports'],
  ['totals', 'Leave out totals'],
  ['dynamicTyping', 'Dynamic typing'],
  ['decimal', 'Decimal mark'],
  ['dateOrder', 'Date order'],
])

/** A reader speaks to a programmer, of options and `metadata`. */
export const inPageWords: Wording = (mention) => {
  if ('metadata' in mention) return mention.metadata === 'totalRows' ? 'under Totals' : 'left out of the result'
  // Advice on a field that stands beside the message, or that the page lacks, is of no use here.
  if ('advice' in mention) return ''
  const label = mention.text === '' ? undefined : LABELS.get(mention.option)
  if (!label || !('value' in mention)) return label
  return typeof mention.value === 'boolean' ? `${label} to ${mention.value ? 'on' : 'off'}` : undefined
}

/** The options that a view has a field for. */
export type Controls = readonly string[]

type Part = string | Mention

const SENTENCE_START = /(?<=\.)(?= \S)/
const BEFORE_ADVISED_OPTION = /\b(?:set|raise|name it with) $/i
const BETWEEN_OPTIONS = /^(?:,| or) $/

/** A message in the page's words, without the advice that cannot be followed with these controls. */
export function forPeople(message: Message, controls: Controls = []): string {
  const sentences: Part[][] = [[]]
  for (const part of [message].flat()) {
    const [first, ...others] = typeof part === 'string' ? part.split(SENTENCE_START) : [part]
    const sentence = sentences[sentences.length - 1]
    const last = sentence.at(-1)
    // A message is put together from pieces, so a sentence may also end with one.
    if (typeof last === 'string' && typeof first === 'string') {
      const [joined, ...next] = (last + first).split(SENTENCE_START)
      sentence[sentence.length - 1] = joined
      others.unshift(...next)
    } else sentence.push(first)
    for (const other of others) sentences.push([other])
  }
  return worded(
    sentences.flatMap((sentence, index) => (index === 0 ? sentence : followable(sentence, controls))),
    inPageWords,
  )
}

/** Of "Set a, b or c." there remain the options that have a control, or nothing. */
function followable(sentence: Part[], controls: Controls): Part[] {
  const matches = (pattern: RegExp, part?: Part) => typeof part === 'string' && pattern.test(part)
  const optionOf = (part?: Part) => (typeof part === 'object' && 'option' in part ? part.option : '')
  const start = sentence.findIndex((part, at) => optionOf(part) && matches(BEFORE_ADVISED_OPTION, sentence[at - 1]))
  if (start < 0) return sentence
  let end = start + 1
  while (matches(BETWEEN_OPTIONS, sentence[end]) && optionOf(sentence[end + 1])) end += 2
  const kept = sentence.slice(start, end).filter((part) => controls.includes(optionOf(part)))
  if (kept.length === 0) return []
  return [...sentence.slice(0, start), ...kept.flatMap((part) => [' or ', part]).slice(1), ...sentence.slice(end)]
}

/** The page's user can take a refused file to the command line, so there an error stays as the library words it. */
export const failureText = (message: Message, controls?: Controls): string =>
  import.meta.env.MODE === 'embed' ? forPeople(message, controls) : worded(message)

/** What an error says. There is no field for a password, so it is no use asking for one. */
export function partsOfError(error: unknown): Message {
  const parts = [partsOf(error)].flat()
  const isLocked = parts.some((part) => typeof part !== 'string' && 'option' in part && part.option === 'password')
  return isLocked ? 'This file has a password. Save a copy without one, and choose that.' : parts
}
