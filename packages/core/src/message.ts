/** Where a message speaks of an option or of a sheet's metadata. `text` is the library's own wording. */
export type Mention =
  | { text: string; option: string; value?: unknown }
  | { text: string; metadata: string }
  | { text: string; advice: Message }

/** What a warning or an error says. A face words the mentions for its own user: the command line names a flag. */
export type Message = string | readonly (string | Mention)[]

/** What warnings and errors have in common. */
export interface Said {
  message: string
  /** The first option that the message points to. */
  option?: string
  /** The message with its mentions as data. Absent where it has none. */
  parts?: Message
}

export type Wording = (mention: Mention) => string | undefined

/** With an empty `text`, the message points to the option without naming it. */
export const option = (name: string, text = name): Mention => ({ text, option: name })

export const theOption = (name: string): Mention => option(name, `the ${name} option`)

/** Starts a sentence. */
export const optionAsSubject = (name: string): Mention => option(name, `The option ${name}`)

/** Follows "Set": `tidy to false`, which the command line words as `--no-tidy`. */
export function setting(name: string, value: unknown, text?: string): Mention {
  const shown = typeof value === 'string' ? `'${value}'` : JSON.stringify(value)
  return { text: text ?? `${name} to ${shown}`, option: name, value }
}

/** Follows "is" or "are", so that a face which keeps no metadata can say "left out". */
export const inMetadata = (key: string): Mention => ({ text: `in metadata.${key}`, metadata: key })

/** Words that a face leaves out when its user cannot set the option in them. */
export const advice = (message: Message): Mention => ({ text: worded(message), advice: message })

/** For a face that keeps no metadata. */
export const withoutMetadata: Wording = (mention) => ('metadata' in mention ? 'left out' : undefined)

/** say`Set ${theOption('header')} if that is wrong. The rows are ${inMetadata('preamble')}.` */
export function say(texts: TemplateStringsArray, ...values: (Message | Mention | number)[]): Message {
  return texts.flatMap((text, index) => {
    const value = values[index] ?? []
    return [text, typeof value === 'number' ? String(value) : value].flat()
  })
}

/** The message as text. A mention for which `word` gives nothing keeps the library's wording. */
export function worded(message: Message, word?: Wording): string {
  if (typeof message === 'string') return message
  const textOf = (part: Mention) => word?.(part) ?? ('advice' in part ? worded(part.advice, word) : part.text)
  return message.map((part) => (typeof part === 'string' ? part : textOf(part))).join('')
}

/** The options that a message points to, in order. */
export function optionsIn(message: Message): string[] {
  if (typeof message === 'string') return []
  return message.flatMap((part) => {
    if (typeof part === 'string' || 'metadata' in part) return []
    return 'advice' in part ? optionsIn(part.advice) : part.option
  })
}

/** The fields that a warning or an error takes from its message. */
export function said(message: Message): Said {
  const text = worded(message)
  if (typeof message === 'string' || message.every((part) => typeof part === 'string')) return { message: text }
  const [first] = optionsIn(message)
  return { message: text, ...(first && { option: first }), parts: message }
}

/** What a warning or any thrown value says, mentions included: to word it, or to quote it in another message. */
export function partsOf(source: unknown): Message {
  const { parts, message } = (source ?? {}) as Partial<Said>
  if (typeof message !== 'string') return String(source)
  // Whoever replaced the text has the last word.
  return Array.isArray(parts) && worded(parts) === message ? parts : message
}
