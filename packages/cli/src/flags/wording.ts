import { type Flag, flagName, optionName } from './flag'

// A name counts only where the sentence uses it as an option's, since a column may be called `header` too.
const MENTION = new RegExp(
  [
    /[Tt]he option (\w+)/,
    /[Tt]he (\w+) option/,
    /(?<=\b[Ss]et )(\w+)(?= to | or |\.(?: |$))/,
    /(?<=\b(?:with|the|or) )([a-z]+[A-Z]\w*)(?=[ .]|$)/,
    /(?<=^|: )([a-z]+[A-Z]\w*)(?= names )/,
  ]
    .map(({ source }) => source)
    .join('|')
    .concat('|"[^"]*"'),
  'g',
)

/** Rewrites the library's "raise the maxColumns option" as "raise --max-columns". The first flag of an option wins. */
export function inFlagWords(message: string, flags: Flag[]): string {
  return message.replace(MENTION, (mention, ...groups: unknown[]) => {
    const name = groups.slice(0, 5).find(Boolean)
    const flag = name && flags.find((flag) => optionName(flag) === name)
    return flag ? flagName(flag as Flag) : mention
  })
}
