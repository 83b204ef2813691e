import { limitRules } from './limits'
import { is, type ReaderOptions, type Rules } from './options'
import { encodingNamed } from './text/decoders'

export const readerRules: Rules<ReaderOptions> = {
  ...limitRules,
  encoding: is.rule(
    'a known encoding such as "utf-8" or "windows-1252"',
    (value) => typeof value === 'string' && encodingNamed(value) !== undefined,
  ),
  dynamicTyping: is.either(is.boolean, is.listOf(is.string)),
  onWarning: is.function,
  debug: is.boolean,
  fileName: is.string,
  headerSelectionEnabled: is.boolean,
}
