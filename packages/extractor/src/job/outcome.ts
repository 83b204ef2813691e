import { excerpt } from '@sheetlift/core'

const MAX_LISTED_WARNINGS = 20
const MAX_WARNING_LENGTH = 500

/** Flatfile's translation key, or plain text when there is more to say: a key with text added is not translated. */
export function successMessage(warnings: string[]): string {
  if (warnings.length === 0) return 'plugins.extraction.extractedFile'
  const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`
  return withWarnings(`The file was extracted with ${count}:`, warnings)
}

export function withWarnings(heading: string, warnings: string[]): string {
  const listed = warnings.slice(0, MAX_LISTED_WARNINGS).map((warning) => excerpt(warning, MAX_WARNING_LENGTH))
  const unlisted = warnings.length - listed.length
  return [heading, ...listed, ...(unlisted > 0 ? [`And ${unlisted} more.`] : [])].join('\n')
}
