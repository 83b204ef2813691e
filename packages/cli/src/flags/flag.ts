import { type Command, Option } from 'commander'

/** A command-line flag that sets one option of the library. */
export interface Flag {
  /** As commander takes it: `-d, --delimiter <text>`. */
  usage: string
  help: string
  /** Default: the flag's long name in camelCase, less any `no-`. */
  option?: string
  /** Default: the text as it is. */
  parse?: (text: string) => unknown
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

export function addFlags(command: Command, heading: string, flags: Flag[]): void {
  for (const { usage, help, parse = String, repeatable } of flags) {
    const option = new Option(usage, repeatable ? `${help}; repeatable` : help).helpGroup(heading)
    if (option.required) {
      option.argParser((text, earlier: unknown) => (repeatable ? [earlier ?? [], parse(text)].flat() : parse(text)))
    }
    command.addOption(option)
  }
}

/** Those of the flags that the command line has. */
export function flagsGiven<Kind extends Flag>(command: Command, flags: Kind[]): Kind[] {
  return flags.filter(({ usage }) => {
    const option = new Option(usage)
    const key = option.attributeName()
    // `--x` and `--no-x` share one value.
    return command.getOptionValueSource(key) === 'cli' && option.negate === (command.getOptionValue(key) === false)
  })
}

/** The library checks the values, and supplies the defaults of the flags that were not given. */
export function optionsFrom<Options extends object>(command: Command, flags: Flag[]): Options {
  const entryOf = (flag: Flag) => [
    optionName(flag),
    'value' in flag ? flag.value : command.getOptionValue(new Option(flag.usage).attributeName()),
  ]
  return Object.fromEntries(flagsGiven(command, flags).map(entryOf))
}
