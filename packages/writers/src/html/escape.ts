const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const SPECIAL = /[&<>"']/
const EACH_SPECIAL = new RegExp(SPECIAL, 'g')

/** Text that is safe in an element or in a quoted attribute. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EACH_SPECIAL, (character) => ENTITIES[character]) : text
}

export const escapeLines = (text: string): string => escapeHtml(text).replace(/\r\n?|\n/g, '<br>')
