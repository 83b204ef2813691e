/**
 * Sorts and pages each table of the standalone page. It adds the buttons itself, so none is left dead when scripts are
 * off. It is text, not a function, so that no bundler can change the page's bytes.
 */
export const PAGE_SCRIPT = `
const pageSize = Number(document.querySelector('main').dataset.pageSize)
const collator = new Intl.Collator(undefined, { numeric: true })
const NUMBER = 0, TEXT = 1, BLANK = 2

function keyOf(cell) {
  const text = (cell.dataset.text ?? cell.textContent).trim()
  return { text, number: Number(cell.dataset.number), kind: cell.dataset.number ? NUMBER : text ? TEXT : BLANK }
}

function compare(a, b) {
  if (a.kind !== NUMBER) return collator.compare(a.text, b.text)
  if (a.number !== b.number) return a.number - b.number
  // Long ids can round to the same number.
  return Math.abs(a.number) > Number.MAX_SAFE_INTEGER ? Math.sign(a.number) * collator.compare(a.text, b.text) : 0
}

function button(onPress, ...content) {
  const element = document.createElement('button')
  element.type = 'button'
  element.append(...content)
  element.addEventListener('click', onPress)
  return element
}

for (const section of document.querySelectorAll('section')) {
  const table = section.querySelector('table')
  const body = table.tBodies[0]
  const headers = [...table.tHead.rows[0].cells]
  let rows = [...body.rows]
  const pages = pageSize ? Math.ceil(rows.length / pageSize) : 1
  const previous = button(() => show(page - 1), 'Previous')
  const next = button(() => show(page + 1), 'Next')
  const status = document.createElement('span')
  let page = 1

  const show = (wanted) => {
    page = wanted
    rows.forEach((row, i) => row.classList.toggle('off-page', pages > 1 && Math.floor(i / pageSize) + 1 !== page))
    status.textContent = 'Page ' + page + ' of ' + pages
    const focused = document.activeElement
    previous.disabled = page === 1
    next.disabled = page >= pages
    if (focused?.disabled) (focused === next ? previous : next).focus()
  }

  const sort = (column) => {
    const direction = headers[column].getAttribute('aria-sort') === 'ascending' ? -1 : 1
    for (const header of headers) header.removeAttribute('aria-sort')
    headers[column].setAttribute('aria-sort', direction === 1 ? 'ascending' : 'descending')
    rows = rows
      .map((row) => ({ row, ...keyOf(row.cells[column]) }))
      .sort((a, b) => a.kind - b.kind || direction * compare(a, b))
      .map(({ row }) => row)
    body.replaceChildren()
    show(1)
    for (const row of rows) body.append(row)
  }

  headers.forEach((header, column) => header.append(button(() => sort(column), ...header.childNodes)))
  if (pageSize && rows.length > 0) {
    const nav = document.createElement('nav')
    nav.setAttribute('aria-label', 'Pages of ' + section.getAttribute('aria-label'))
    status.setAttribute('aria-live', 'polite')
    nav.append(previous, status, next)
    section.append(nav)
  }
  show(1)
}
`
