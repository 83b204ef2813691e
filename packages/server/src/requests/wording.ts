import { excerpt, reworded, type Warning, type Wording, withoutMetadata } from '@sheetlift/core'

/** A caller cannot follow the advice to raise a limit. */
export const forCaller: Wording = (mention) => {
  if ('advice' in mention) return ''
  return 'option' in mention && mention.text === '' ? ` See the ${mention.option} option.` : undefined
}

/** An `onWarning` for a caller who gets only rows, and so no metadata. */
export const addTo = (warnings: Warning[]) => (warning: Warning) =>
  warnings.push(reworded(warning, (mention) => withoutMetadata(mention) ?? forCaller(mention)))

/** Keeps the options that are named, and warns of the rest. */
export function allowedOptions(
  given: object | undefined,
  names: string[],
  warnings: Warning[],
): Record<string, unknown> {
  const entries = Object.entries(given ?? {})
  const ignored = entries.filter(([name]) => !names.includes(name)).map(([name]) => JSON.stringify(excerpt(name)))
  if (ignored.length > 0) {
    const message = `Ignored, as unknown, withheld or of no effect here: ${excerpt(ignored.join(', '), 400)}.`
    warnings.push({ code: 'unknown_option', message, count: 1 })
  }
  return Object.fromEntries(entries.filter(([name]) => names.includes(name)))
}

/** The first warnings, as many as take `room` characters when `show` writes them. */
export function leadingWarnings(warnings: Warning[], room: number, show: (warning: Warning) => string): string[] {
  const shown: string[] = []
  for (const warning of warnings) {
    const text = show(warning)
    room -= text.length + 1
    if (room < 0) break
    shown.push(text)
  }
  return shown
}
