import { escapeHtml } from '@sheetlift/writers'

export interface LinkOptions {
  /** Links `http`, `https`, `mailto:` and `tel:` URLs. Default: `true`. */
  linkUrls?: boolean
  /** Links bare e-mail addresses. Default: `false`. */
  linkEmails?: boolean
  /** Links bare phone numbers. Default: `false`. */
  linkPhones?: boolean
}

// Each repetition is bounded or cannot fail, so that the search is linear.
const URL_PATTERN = /\b(?:https?:\/\/|mailto:|tel:(?=[+(\d]))[^\s<>"，。、；！？（）「」“”]+/
const EMAIL = /(?<![\p{L}\p{N}_.%+-])[\p{L}\p{N}_.%+-]{1,64}@(?:[\p{L}\p{N}-]{1,63}\.){1,8}\p{L}{2,24}/u
const PHONE =
  /(?<![\w+.,/-])(?:\+\d(?:[ .-]?\(?\d\)?){6,14}|(?:1-)?(?:\(\d{3}\) ?|\d{3}[.-])\d{3}[.-]\d{4})(?!\w|[.-]\d)/
const LINKABLE = new RegExp(`(${URL_PATTERN.source})|(${EMAIL.source})|${PHONE.source}`, 'giu')

const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' }

/** Escapes text, and links what the options ask for. */
export class Linker {
  /** URLs that were found, linked or not. */
  urlCount = 0

  constructor(private readonly options: LinkOptions) {}

  html(text: string): string {
    const { linkUrls = true, linkEmails, linkPhones } = this.options
    let html = ''
    let done = 0
    for (const { 0: match, 1: url, 2: email, index } of text.matchAll(LINKABLE)) {
      const label = url ? withoutPunctuation(url) : match
      if (url && /^\w+:\/*$|^\w+$/.test(label)) continue
      if (url) this.urlCount++
      if (!(url ? linkUrls : email ? linkEmails : linkPhones)) continue
      const href = url ? label : email ? `mailto:${email}` : `tel:${match.replace('(0)', '').replace(/[^+\d]/g, '')}`
      html += `${escapeHtml(text.slice(done, index))}<a href="${escapeHtml(href)}">${escapeHtml(label)}</a>`
      done = index + label.length
    }
    return html + escapeHtml(text.slice(done))
  }
}

/** A closing bracket stays if the URL opened it. */
function withoutPunctuation(url: string): string {
  const unopened: Record<string, number> = {}
  let end = url.length
  for (; end > 0; end--) {
    const last = url[end - 1]
    if (OPENERS[last]) {
      unopened[last] ??= url.split(last).length - url.split(OPENERS[last]).length
      if (unopened[last]-- <= 0) break
    } else if (!".,;:!?'*’»…".includes(last)) break
  }
  return url.slice(0, end)
}
