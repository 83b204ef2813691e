import { shownNumber } from '../numbers'
import { Ancestors, nestedOf, textOf } from '../values'
import { escapeHtml, escapeLines } from './escape'
import type { HtmlWriterOptions } from './options'

export function cellContent(value: unknown, options: HtmlWriterOptions, ancestors?: Ancestors): string {
  const nested = options.nested === 'list' || options.nested === 'table' ? nestedOf(value) : undefined
  if (!nested) return escapeLines(textOf(value, options.nullText))
  if (nested.entries.length === 0) return ''
  const inside = ancestors ?? new Ancestors()
  const asTable = options.nested === 'table'
  inside.enter(value)
  let items = ''
  for (const [key, item] of nested.entries) {
    const label = nested.isList ? undefined : escapeLines(key)
    const content = cellContent(item, options, inside)
    if (!asTable) items += `<li>${label === undefined ? '' : `${label}: `}${content}</li>`
    else if (label === undefined) items += `<tr><td>${content}</td></tr>`
    else items += `<tr><th${scopeOf('row', options)}>${label}</th><td>${content}</td></tr>`
  }
  inside.leave(value)
  return asTable ? `<table><tbody>${items}</tbody></table>` : `<ul>${items}</ul>`
}

export const scopeOf = (kind: 'row' | 'col', { scope = true }: HtmlWriterOptions): string =>
  scope ? ` scope="${kind}"` : ''

/** What the standalone page aligns and sorts a cell by: its value, however that is shown. */
export function sortAttribute(value: unknown, isFormatted: boolean): string {
  const number = shownNumber(value)
  if (number !== undefined) return ` data-number="${number}"`
  return isFormatted || value === null || value === undefined ? ` data-text="${escapeHtml(textOf(value))}"` : ''
}
