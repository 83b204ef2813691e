import { type Command, Option } from 'commander'
import { oneOf } from './values'

/** A command-line flag that sets one option of the library. */
export interface Flag {
  /** As commander takes it: `-d, --delimiter <text>`. */
  usage: string
  help: string
  /** Default: the flag's long name in camelCase, less any `no-`. */
  option?: string
  /** Default: the text as it is. */
  parse?: (text: string) => unknown
  /** The only values that it takes. Two such flags may have one name, and each gets the words that are its own. */
  words?: string[]
  /** The reverse of `parse`. Default: text as it is, and anything else as JSON. */
  show?: (value: unknown) => string | undefined
  /** What holds without the flag. */
  default?: unknown
  /** Each use adds an item to a list. */
  repeatable?: boolean
  /** What a flag without an argument sets. Default: true, or false for `--no-…`. */
  value?: unknown
}

export const flagName = ({ usage }: Flag): string => new Option(usage).long as string

export const optionName = ({ usage, option }: Flag): string => option ?? new Option(usage).attributeName()

const wordsOf = new WeakMap<Option, string[]>()

/** Every use is kept, so that `--nested sheets --nested list` serves both the reader and the writer. */
function share(option: Option, help: string, words: string[]): void {
  const parse = oneOf(...(wordsOf.get(option) ?? []), ...words)
  option.description += `; or ${help}`
  option.argParser((text, earlier: unknown) => [earlier ?? [], parse(text)].flat())
}

function valueGiven(command: Command, { usage, words }: Flag): unknown {
  const value = command.getOptionValue(new Option(usage).attributeName())
  return words ? [value].flat().findLast((word) => words.includes(word)) : value
}

export function addFlags(command: Command, heading: string, flags: Flag[]): void {
  for (const { usage, help, words, parse = words ? oneOf(...words) : String, repeatable } of flags) {
    const option = new Option(usage, repeatable ? `${help}; repeatable` : help).helpGroup(heading)
    const namesake = command.options.find(({ long }) => long === option.long)
    if (namesake && words) {
      share(namesake, help, words)
      continue
    }
    if (words) wordsOf.set(option, words)
    if (option.required) {
      option.argParser((text, earlier: unknown) => (repeatable ? [earlier ?? [], parse(text)].flat() : parse(text)))
    }
    command.addOption(option)
  }
}

/** Those of the flags that the command line has. */
export function flagsGiven<Kind extends Flag>(command: Command, flags: Kind[]): Kind[] {
  return flags.filter((flag) => {
    const option = new Option(flag.usage)
    const value = valueGiven(command, flag)
    if (value === undefined) return false
    // `--x` and `--no-x` share one value.
    return command.getOptionValueSource(option.attributeName()) === 'cli' && option.negate === (value === false)
  })
}

/** The library checks the values, and supplies the defaults of the flags that were not given. */
export function optionsFrom<Options extends object>(command: Command, flags: Flag[]): Options {
  const entryOf = (flag: Flag) => [optionName(flag), 'value' in flag ? flag.value : valueGiven(command, flag)]
  return Object.fromEntries(flagsGiven(command, flags).map(entryOf))
}
