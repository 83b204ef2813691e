import { memoryStore, ReadContext, readTree, runSteps, sampleTree, toSheet } from '../../packages/core/src'
import { TREE_RULES } from '../../packages/core/src/tree/rules'
import { JsonScanner } from '../../plugins/json/src/json/scanner'
import { XmlScanner } from '../../plugins/xml/src/syntax/scanner'

/**
 * Reads XML text, or any other value as JSON. `more` rules run after the usual ones, and the first plan is made from
 * `sample` characters. A sheet's header and rows are cells parted by `|`.
 */
export function readRecords(input, given = {}, { more = [], sample = Number.POSITIVE_INFINITY } = {}) {
  const isMarkup = typeof input === 'string'
  const text = isMarkup ? input : JSON.stringify(input)
  const options = { isMarkup, separator: isMarkup ? '/' : '.', ...given }
  const context = new ReadContext(memoryStore, given, 0)
  context.detected.choices = []
  const reader = {
    *play(handler, length) {
      context.startOver()
      const scanner = isMarkup ? new XmlScanner(handler, context) : new JsonScanner(handler, context.limits, false)
      scanner.write(length ? text.slice(0, sample) : text)
      if (!length || sample > text.length) scanner.end()
      yield
    },
  }
  const outline = runSteps(sampleTree(reader, options, context))
  const sheets = runSteps(readTree(reader, outline, context, [...TREE_RULES, ...more])).map((draft) => {
    const { name, headers, metadata, rows } = toSheet(draft)
    return {
      name,
      metadata,
      place: draft.place,
      header: headers.join('|'),
      rows: Array.from(rows(), (row) => row.join('|')),
    }
  })
  const warnings = context.warnings.final()
  return { ...sheets[0], sheets, warnings, codes: warnings.map(({ code }) => code), choices: context.detected.choices }
}

/** The node that these names lead to from `root`. */
export const nodeAt = (root, ...names) => names.reduce((node, name) => node.children.get(name), root)

export const ORDERS =
  '<orders><order id="1"><line><sku>a</sku></line><line><sku>b</sku></line><to>Ana</to></order>' +
  '<order id="2"><line><sku>c</sku></line><to>Ivo</to></order></orders>'
