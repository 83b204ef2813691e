import { type ComponentChild, h } from 'preact'
import type { Markup } from '../worker/cell-extras'

/** Builds elements one by one, so no HTML is ever parsed in the page. */
export function renderMarkup(nodes: Markup[], renderTable?: (index: number) => ComponentChild): ComponentChild[] {
  return nodes.map((node) => {
    if (typeof node === 'string') return node
    if ('table' in node) return renderTable?.(node.table)
    return h(node.tag, node.attributes, renderMarkup(node.children, renderTable))
  })
}
