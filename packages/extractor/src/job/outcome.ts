import { excerpt } from '@sheetlift/core'

const MAX_LISTED_WARNINGS = 20
const MAX_WARNING_LENGTH = 500

/** Flatfile's translation key, or plain text when there is more to say: a key with text added is not translated. */
export function successMessage(warnings: string[]): string {
  if (warnings.length === 0) return 'plugins.extraction.extractedFile'
  const listed = warnings.slice(0, MAX_LISTED_WARNINGS).map((warning) => excerpt(warning, MAX_WARNING_LENGTH))
  const unlisted = warnings.length - listed.length
  return [
    `The file was extracted with ${warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`}:`,
    ...listed,
    ...(unlisted > 0 ? [`And ${unlisted} more.`] : []),
  ].join('\n')
}
