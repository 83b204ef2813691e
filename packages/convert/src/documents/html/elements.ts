import type { DefaultTreeAdapterTypes } from 'parse5'

export type HtmlElement = DefaultTreeAdapterTypes.Element
export type HtmlParent = DefaultTreeAdapterTypes.ParentNode

export const names = (list: string): Set<string> => new Set(list.split(' '))

export const BLOCKS = names(
  'address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol optgroup option p plaintext pre section summary table textarea tr ul xmp',
)
export const PREFORMATTED = names('pre listing plaintext textarea xmp')
const UNSEEN = names('head title script style template iframe noembed noframes datalist desc metadata')

export function attribute(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((one) => one.name === name)?.value
}

function isVisible(element: HtmlElement): boolean {
  if (UNSEEN.has(element.tagName) || attribute(element, 'hidden') !== undefined) return false
  return !/(?:^|;)\s*display\s*:\s*none\b/i.test(attribute(element, 'style') ?? '')
}

const TICKED_INPUTS = names('checkbox radio')
const UNSHOWN_INPUTS = names('hidden password file image')
const has = (element: HtmlElement, name: string): boolean => attribute(element, name) !== undefined
const inputType = (element: HtmlElement): string => attribute(element, 'type')?.toLowerCase() ?? ''

/** `[x]` or `[ ]` for a checkbox or a radio button. */
export function tickBox(element: HtmlElement): string | undefined {
  if (element.tagName !== 'input' || !TICKED_INPUTS.has(inputType(element))) return undefined
  return has(element, 'checked') ? '[x]' : '[ ]'
}

/** What a field or a list of options shows, set apart from the text beside it. */
function shownValue(element: HtmlElement): string | undefined {
  if (element.tagName === 'select') return ` ${chosenOptions(element).map(optionText).join(', ')} `
  const showsValue =
    element.tagName === 'input'
      ? !tickBox(element) && !UNSHOWN_INPUTS.has(inputType(element))
      : (element.tagName === 'progress' || element.tagName === 'meter') && element.childNodes.length === 0
  return showsValue ? ` ${attribute(element, 'value') ?? ''} ` : undefined
}

function chosenOptions(select: HtmlElement): HtmlElement[] {
  const options = select.childNodes
    .flatMap((node) => ('tagName' in node && node.tagName === 'optgroup' ? node.childNodes : [node]))
    .filter((node): node is HtmlElement => node.nodeName === 'option')
  const chosen = options.filter((option) => has(option, 'selected'))
  if (has(select, 'multiple')) return chosen
  return chosen.length > 0 ? chosen.slice(-1) : options.filter((option) => !has(option, 'disabled')).slice(0, 1)
}

const optionText = (option: HtmlElement): string =>
  attribute(option, 'label') ||
  option.childNodes
    .map((node) => ('value' in node ? node.value : ''))
    .join('')
    .trim()

/** Text as strings, and the elements that a reader of the page would see. */
export function visibleChildren(parent: HtmlParent): (string | HtmlElement)[] {
  const children: (string | HtmlElement)[] = []
  for (const node of parent.childNodes) {
    if ('value' in node) children.push(node.value)
    else if ('tagName' in node && isVisible(node)) children.push(shownValue(node) ?? node)
  }
  return children
}

export function childrenNamed(parent: HtmlParent, ...tags: string[]): HtmlElement[] {
  return visibleChildren(parent).filter(
    (child): child is HtmlElement => typeof child !== 'string' && tags.includes(child.tagName),
  )
}

export function holdsLines(parent: HtmlParent): boolean {
  return parent.childNodes.some(
    (node) => 'tagName' in node && (node.tagName === 'br' || BLOCKS.has(node.tagName) || holdsLines(node)),
  )
}

/** A table that holds another lays out a page, so its cells are blocks rather than values. */
export function holdsTable(parent: HtmlParent): boolean {
  return parent.childNodes.some((node) => 'tagName' in node && (node.tagName === 'table' || holdsTable(node)))
}

export const collapseSpaces = (text: string): string => text.replace(/[ \t\r\n\f]+/g, ' ')
