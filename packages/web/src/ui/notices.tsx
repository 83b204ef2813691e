import { partsOf, type Warning } from '@sheetlift/core'
import type { Failure } from '../worker/protocol'
import { Scroller } from './fields'
import { type Controls, failureText, forPeople } from './wording'

export function FailureNotice({ failure, controls }: { failure?: Failure; controls?: Controls }) {
  if (!failure) return null
  const { message, parts, line, excerpt } = failure
  return (
    <div class="notice error" role="alert">
      <p>{parts ? failureText(parts, controls) : message}</p>
      {excerpt && (
        <pre>
          <span class="line-number">{line}</span>
          {excerpt}
        </pre>
      )}
    </div>
  )
}

interface WarningsProps {
  warnings: Warning[]
  label?: string
  controls?: Controls
}

export function Warnings({ warnings, label = 'Warnings', controls }: WarningsProps) {
  if (warnings.length === 0) return null
  return (
    <Scroller class="notice warning" label={label}>
      <ul>
        {warnings.map((warning, index) => (
          <li key={index}>{lineOf(warning, controls)}</li>
        ))}
      </ul>
    </Scroller>
  )
}

/** The place comes last, because the message may start with the name of an archive's member. */
function lineOf(warning: Warning, controls?: Controls): string {
  const { sheet, line, count } = warning
  const details = [count > 1 && `${count} times`, sheet, line && `${count > 1 ? 'first at ' : ''}line ${line}`]
  const place = details.filter(Boolean).join(', ')
  return `${forPeople(partsOf(warning), controls)}${place && ` (${place})`}`
}

/** Short facts in a row. One with no value is left out. */
export function Facts({ facts }: { facts: [name: string, value: string | undefined | false][] }) {
  if (facts.length === 0) return null
  return (
    <dl class="facts">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  )
}
