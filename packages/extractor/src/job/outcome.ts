import { describeWarning, excerpt, reworded, type Warning, withoutMetadata } from '@sheetlift/core'

const MAX_LINES = 20
const MAX_LINE_LENGTH = 500
const MAX_LIST_LENGTH = 1_800

/** Flatfile's translation key, or plain text when there is more to say: a key with text added is not translated. */
export function successMessage(warnings: Warning[]): string {
  if (warnings.length === 0) return 'plugins.extraction.extractedFile'
  const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`
  const unstored = new Set(warnings.filter(({ code }) => code === 'metadata_not_stored').map(({ sheet }) => sheet))
  const truthful = warnings.map((warning) =>
    unstored.has(warning.sheet) ? reworded(warning, withoutMetadata) : warning,
  )
  return withWarnings(`The file was extracted with ${count}:`, truthful)
}

export function withWarnings(heading: string, warnings: Warning[]): string {
  const lines: string[] = []
  let unlisted = warnings.length
  let length = 0
  for (const alike of eachKindFirst(warnings)) {
    const line = excerpt(describeAlike(alike), MAX_LINE_LENGTH)
    length += line.length
    if (lines.length === MAX_LINES || length > MAX_LIST_LENGTH) break
    lines.push(line)
    unlisted -= alike.length
  }
  return [heading, ...lines, ...(unlisted > 0 ? [`And ${unlisted} more.`] : [])].join('\n')
}

/** Groups warnings of the same words. Every code gets a turn before any gets a second, so that none is crowded out. */
function eachKindFirst(warnings: Warning[]): Warning[][] {
  const groups = new Map<string, { turn: number; alike: Warning[] }>()
  const turns = new Map<string, number>()
  for (const warning of warnings) {
    const key = `${warning.code} ${warning.message}`
    const group = groups.get(key) ?? { turn: (turns.get(warning.code) ?? 0) + 1, alike: [] }
    if (group.alike.length === 0) turns.set(warning.code, group.turn)
    group.alike.push(warning)
    groups.set(key, group)
  }
  return [...groups.values()].sort((a, b) => a.turn - b.turn).map(({ alike }) => alike)
}

function describeAlike(alike: Warning[]): string {
  const sheets = [...new Set(alike.flatMap(({ sheet }) => sheet ?? []))]
  const named = sheets.slice(0, sheets.length > 3 ? 1 : 3).map((sheet) => excerpt(sheet))
  return describeWarning({
    ...alike[0],
    sheet: sheets.length > named.length ? `${named[0]} and ${sheets.length - 1} more sheets` : named.join(', '),
    line: sheets.length > 1 ? undefined : alike[0].line,
    count: alike.reduce((sum, { count }) => sum + count, 0),
  })
}
