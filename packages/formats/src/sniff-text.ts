import { findAlignment } from '@sheetlift/plugin-delimited/parser'

const JSON_START =
  /^\s*(?:(?:\[\s*)*\{\s*(?:"(?:[^"\\\n]|\\.)*"\s*:|\})|\[\s*(?:\]\s*$|\[\s*(?:["\d\]-]|true|false|null|NaN|Infinity)))/
const JSON_LIST_OF_VALUES = /^\s*\[\s*(?:"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null|NaN|-?Infinity)\s*,/
const MARKDOWN_DASHES = /^[ >]{0,8}(?=[^|]*\|)\|?(?: *:?-+:? *\|)*(?: *:?-+:? *)\|? *$/
const YAML_ENTRY = /^[ \u00a0]*(?:-[ \u00a0]+)*(?:"[^"]*"|'[^']*'|[^\s:,;|#"'][^:,;|\t]*):(?:[ \u00a0]|$)/
/** Comments and a code fence, before the value or just inside its first brackets. */
const BEFORE_JSON = /^(?:[\s[{]|(?:\/\/|#|```|~~~).*|\/\*[\s\S]*?\*\/)*/
const COMMENT = /(?:\/\/|#|```|~~~).*|\/\*[\s\S]*?\*\//g
const FENCE = /^(?:```|~~~)/
const LINES = 200

export type TextKind = 'json' | 'markdown' | 'yaml' | 'delimited'

/** What the start of a file looks like, markup aside. Prose looks like nothing. */
export function sniffText(head: string): TextKind | undefined {
  if (isJson(head)) return 'json'
  const all = head.split(/\r\n?|\n/)
  const isDashes = (line: string, index: number): boolean =>
    line.length < 10_000 && Boolean(all[index - 1]?.includes('|')) && MARKDOWN_DASHES.test(line)
  if (all.some(isDashes)) return 'markdown'
  const lines = all.filter((line) => line.trim() !== '').slice(0, LINES)
  const value = head.replace(BEFORE_JSON, (start) => start.replace(COMMENT, ''))
  // A row such as `[1],[2]` under a `#` line is delimited text.
  if (isJson(value) && (!head.trimStart().startsWith('#') || /^[\s[]*\{/.test(value))) return 'json'
  if (isYaml(FENCE.test(lines[0] ?? '') ? lines.filter((line) => !FENCE.test(line)) : lines)) return 'yaml'
  return isDelimited(lines) || findAlignment(head) ? 'delimited' : undefined
}

const isJson = (text: string): boolean => JSON_START.test(text) || JSON_LIST_OF_VALUES.test(text)

function isYaml(all: string[]): boolean {
  const lines = all.filter((line) => !/^(?:\s*#|---|%YAML|\.\.\.)/.test(line)).map((line) => line.slice(0, 500))
  const isYamlLine = (line: string): boolean => YAML_ENTRY.test(line) || /^(?:\s|-(?:\s|$))/.test(line)
  return lines.some((line) => YAML_ENTRY.test(line)) && lines.every(isYamlLine)
}

/** Most lines have as many fields as some other line, under one delimiter. */
function isDelimited(lines: string[]): boolean {
  if (/^"?sep=."?$/i.test(lines[0] ?? '')) return true
  const records = lines
    .join('\n')
    .replace(/"[^"]*"/g, '""')
    .split('\n')
  return [',', ';', '\t', '|'].some((delimiter) => {
    const rows = records.map((record) => record.split(delimiter)).filter((fields) => fields.length > 1)
    // Sentences put a space after each comma and end in a full stop.
    const isProse = (fields: string[]): boolean =>
      fields.slice(1).every((field) => field.startsWith(' ')) && /\p{L}[.!?]\s*$/u.test(fields[fields.length - 1])
    const widths = rows.filter((fields) => !isProse(fields)).map((fields) => fields.length)
    if (2 * widths.length <= records.length && widths.length < 10) return false
    const shared = widths.filter((width) => widths.indexOf(width) !== widths.lastIndexOf(width))
    return records.length <= 3 || 2 * shared.length >= widths.length
  })
}
