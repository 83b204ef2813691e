import { excerpt, is, messageOf, SheetliftError } from '@sheetlift/core'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const anObject = is.rule('an object', isObject)

/** A field may be called `constructor`, so nothing is looked up through a prototype. */
export const own = <Item>(object: Readonly<Record<string, Item>> | undefined, key: string): Item | undefined =>
  object && Object.hasOwn(object, key) ? object[key] : undefined

/** What `value` will be once the state has been saved and loaded. */
export function asSaved<Data>(value: Data, name: string): Data {
  try {
    return JSON.parse(JSON.stringify(value))
  } catch (cause) {
    const reason = messageOf(cause).split('\n', 1)[0]
    throw new SheetliftError('invalid_option', `${name} cannot be saved as JSON: ${reason}`, { cause })
  }
}

export const quoted = (text: unknown): string => `"${excerpt(String(text))}"`

export function listed(names: readonly unknown[], most = 30): string {
  const shown = names.slice(0, most).map(quoted).join(', ')
  return names.length > most ? `${shown} and ${names.length - most} more` : shown
}
