import type { Value } from '../model'

const WORD =
  '(?:(?:grand?|sub|sous|overall)[- ]?)?(?:totals?|totales?|totaux|totaal|totalt)|sum|summa|suma|somme|i alt|razem|' +
  '(?:gesamt|zwischen|end)?summe|gesamt(?:betrag|ergebnis)?|insgesamt|celkem|yhteensä|toplam|összesen|итого|всего|' +
  '[合总總小][计計]|[합소총]계'
const WHOLE = new RegExp(`^[\\s*]*(?:${WORD})(?: g[eé]n[eé]ral| geral)?[\\s*:：]*$`, 'iu')
const PART = new RegExp(`^[\\s*]*(?:${WORD})(?:[\\s*:：,(]|$)| (?:sub)?totals?:?\\s*$`, 'iu')
const LONGEST_LABEL = 100

/** `Total`, and nothing more. */
export const isTotalWord = (text: string): boolean => WHOLE.test(text)

/** Also `Total for Checking` and `North Total`, and so `Total Wine`. */
export function mentionsTotal(value: Value | undefined): boolean {
  return (
    typeof value === 'string' &&
    !(value[0] >= '0' && value[0] <= '9') &&
    value.length <= LONGEST_LABEL &&
    PART.test(value)
  )
}
