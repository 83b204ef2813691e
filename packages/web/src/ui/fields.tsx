import type { ComponentChildren } from 'preact'
import { useId } from 'preact/hooks'

export type Choices<Value extends string> = readonly (readonly [value: Value, label: string])[]

export const choicesOf = <Value extends string>(labels: Record<Value, string>): Choices<Value> =>
  Object.entries(labels) as [Value, string][]

interface SelectProps<Value extends string> {
  label: string
  value: Value
  choices: Choices<Value>
  onChange(value: Value): void
}

export function Select<Value extends string>({ label, value, choices, onChange }: SelectProps<Value>) {
  const id = useId()
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </div>
  )
}

interface CheckboxProps {
  label: string
  checked: boolean
  isSwitch?: boolean
  onChange(checked: boolean): void
}

export function Checkbox({ label, checked, isSwitch, onChange }: CheckboxProps) {
  return (
    <label class="check">
      <input
        type="checkbox"
        role={isSwitch ? 'switch' : undefined}
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  )
}

/** A box that scrolls, and so has to be within reach of the keyboard. */
export function Scroller(props: { label: string; class: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class={props.class} aria-label={props.label} tabIndex={0}>
      {props.children}
    </section>
  )
}
