import { describeWarning, type Warning } from '@sheetlift/core'
import type { Failure } from '../worker/protocol'
import { Scroller } from './fields'

export function FailureNotice({ failure }: { failure?: Failure }) {
  if (!failure) return null
  const { message, line, excerpt } = failure
  return (
    <div class="notice error" role="alert">
      <p>{message}</p>
      {excerpt && (
        <pre>
          <span class="line-number">{line}</span>
          {excerpt}
        </pre>
      )}
    </div>
  )
}

export function Warnings({ warnings, label = 'Warnings' }: { warnings: Warning[]; label?: string }) {
  if (warnings.length === 0) return null
  return (
    <Scroller class="notice warning" label={label}>
      <ul>
        {warnings.map(describeWarning).map((text) => (
          <li key={text}>{text[0].toUpperCase() + text.slice(1)}</li>
        ))}
      </ul>
    </Scroller>
  )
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
