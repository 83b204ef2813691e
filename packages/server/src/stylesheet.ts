/** For the HTML that the API returns. `:where` has no specificity, so any rule of the page's own wins. */
export const STYLESHEET = `:where(table) { border-collapse: collapse; margin-block: 1em; }
:where(caption, figcaption) { font-weight: 600; padding-block: 0.4em; text-align: start; }
:where(th, td) { border: 1px solid #8886; padding: 0.35em 0.7em; vertical-align: top; }
:where(th) { background: #8882; }
:where(th:not([align])) { text-align: start; }
:where(td, dd, li) > :where(table, ul, dl) { margin-block: 0; }
:where(dt) { font-weight: 600; }
:where(dd) { margin: 0 0 0.5em 1.5em; }
:where(figure) { margin-inline: 0; }
:where(blockquote) { border-inline-start: 3px solid #8886; margin-inline: 0; padding-inline-start: 1em; }
:where(pre) { background: #8882; border-radius: 4px; overflow-x: auto; padding: 0.7em 1em; }
:where(pre, code, .json-number, .json-boolean, .json-null) { font-family: ui-monospace, monospace; }
:where(.json-null) { font-style: italic; }
`
