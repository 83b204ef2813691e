import { type Message, partsOf, SheetliftError, withoutMetadata, worded } from '@sheetlift/core'
import { Option } from 'commander'
import { type Flag, flagName, optionName } from './flag'
import { PICKING_FLAGS } from './picking-flags'
import { READER_FLAGS } from './reader-flags'

/** Where the library's message points to an option without naming it, what its flag does. */
const EFFECTS: Record<string, string> = { escapeFormulas: 'turns this off.', sheet: 'picks one.' }

/** The message for someone who uses these flags. The command writes rows only, so it keeps no metadata. */
export function inFlagWords(message: Message, flags: Flag[]): string {
  return worded(message, (mention) => {
    if (!('option' in mention)) return withoutMetadata(mention)
    if ('value' in mention) return flagsFor({ [mention.option]: mention.value }, flags) || undefined
    const flag = flags.find((flag) => optionName(flag) === mention.option)
    if (!flag) return undefined
    return mention.text === '' ? ` ${flagName(flag)} ${EFFECTS[mention.option] ?? 'changes this.'}` : flagName(flag)
  })
}

export function rethrowInFlagWords(cause: unknown, flags: Flag[]): never {
  if (!(cause instanceof SheetliftError)) throw cause
  throw new SheetliftError(cause.code, inFlagWords(partsOf(cause), flags), { cause })
}

/** What to type in a POSIX shell: `{ header: 3 }` is `--header 3`. Nothing, if no flag gives one of the values. */
export function flagsFor(options: object, flags = [...READER_FLAGS, ...PICKING_FLAGS]): string | undefined {
  const words = Object.entries(options).flatMap(([name, value]) =>
    value === undefined
      ? []
      : wordsFor(
          value,
          flags.filter((flag) => optionName(flag) === name),
        ),
  )
  return words.includes(undefined) ? undefined : words.join(' ')
}

function wordsFor(value: unknown, flags: Flag[]): string[] | undefined {
  const takesValue = ({ usage }: Flag) => new Option(usage).required
  const setBy = (flag: Flag) => ('value' in flag ? flag.value : !new Option(flag.usage).negate)
  const toggle = flags.find((flag) => !takesValue(flag) && setBy(flag) === value)
  if (toggle) return [flagName(toggle)]
  if (typeof value === 'boolean') return flags.some((flag) => flag.default === value) ? [] : undefined
  const flag = flags.find(takesValue)
  if (!flag) return undefined
  const shown = (item: unknown) => flag.show?.(item) ?? (typeof item === 'string' ? item : JSON.stringify(item))
  return (flag.repeatable ? [value].flat() : [value]).flatMap((item) => [flagName(flag), shellWord(shown(item))])
}

/** What a terminal would act on or hide. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu

function shellWord(text: string): string {
  if (/^[\w./:@,+-]+$/.test(text)) return text
  const inBytes = (run: string) => `'$'${Buffer.from(run).toString('hex').replace(/../g, '\\x$&')}''`
  return `'${text.replaceAll("'", "'\\''").replace(UNPRINTABLE, inBytes)}'`
}
