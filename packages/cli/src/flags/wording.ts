import { type Flag, flagName, optionName } from './flag'

// A name counts only where the sentence uses it as an option's, since a column may be called `header` too.
const MENTIONS = [
  /[Tt]he option (\w+)/,
  /[Tt]he (\w+) option/,
  /(?<=\b[Ss]et )(\w+)(?= to | or |\.(?: |$))/,
  /(?:\bthe |(?<=\b(?:with|or) ))([a-z]+[A-Z]\w*)(?=[ .]|$)/,
  /(?<=^|: )([a-z]+[A-Z]\w*)(?= names )/,
]
/** The command writes rows only. */
const IN_METADATA = / in metadata\.(?:preamble|values)\./
const QUOTED = /"[^"]*"/
const MENTION = new RegExp([...MENTIONS, QUOTED].map(({ source }) => source).join('|'), 'g')

/** Where the library's message names no option, but a flag is the way out. */
const ADVICE = [
  { about: /^Text that a spreadsheet would run /, option: 'escapeFormulas', text: 'turns this off.' },
  { about: /^[\w ]+ holds one sheet, /, option: 'sheet', text: 'picks one.' },
]

/** Rewrites the library's "raise the maxColumns option" as "raise --max-columns". The first flag of an option wins. */
export function inFlagWords(message: string, flags: Flag[]): string {
  const nameOf = (option: unknown) => flags.filter((flag) => optionName(flag) === option).map(flagName)[0]
  const reworded = message.replace(IN_METADATA, ' left out.').replace(MENTION, (mention, ...groups: unknown[]) => {
    const option = groups.slice(0, MENTIONS.length).find(Boolean)
    return (option ? nameOf(option) : undefined) ?? mention
  })
  const advice = ADVICE.find(({ about }) => about.test(message))
  const flag = advice && nameOf(advice.option)
  return flag ? `${reworded} ${flag} ${advice.text}` : reworded
}
