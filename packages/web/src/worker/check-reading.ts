import { messageOf } from '@sheetlift/core'
import { type AnyFormatOptions, anyFormat, pickRules } from '@sheetlift/formats/browser'

/** What is wrong with a host's option `reading`, if anything. The sheet and the columns are the user's to pick. */
export function mistakeInReading(reading: AnyFormatOptions): string | undefined {
  const isTaken = (name: string) =>
    Object.hasOwn(anyFormat.rules ?? {}, name) && !(name in pickRules) && name !== 'fileName'
  const unknown = Object.keys(reading).find((name) => !isTaken(name))
  if (unknown !== undefined) return `The option reading does not take "${unknown}".`
  try {
    anyFormat.checkOptions(reading)
  } catch (error) {
    return messageOf(error)
  }
}
