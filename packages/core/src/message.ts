/** Where a message speaks of an option or of a sheet's metadata. `text` is the library's own wording. */
export type Mention = { text: string; option: string } | { text: string; metadata: string }

/** What a warning or an error says. A face words the mentions for its own user: the command line names a flag. */
export type Message = string | readonly (string | Mention)[]

export const option = (name: string, text = name): Mention => ({ text, option: name })

export const inMetadata = (key: string): Mention => ({ text: `in metadata.${key}`, metadata: key })

/** say`Set ${option('header', 'the header option')} if that is wrong.` */
export function say(texts: TemplateStringsArray, ...values: (Message | Mention | number)[]): Message {
  return texts.flatMap((text, index) => {
    const value = values[index] ?? []
    return [text, typeof value === 'number' ? String(value) : value].flat()
  })
}

/** The message as text. A mention for which `word` gives nothing keeps the library's wording. */
export function worded(message: Message, word?: (mention: Mention) => string | undefined): string {
  if (typeof message === 'string') return message
  return message.map((part) => (typeof part === 'string' ? part : (word?.(part) ?? part.text))).join('')
}
