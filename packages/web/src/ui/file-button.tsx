import { useRef } from 'preact/hooks'

interface FileButtonProps {
  label: string
  accept?: string
  isPrimary?: boolean
  onFile(file: File): void
}

export function FileButton({ label, accept, isPrimary, onFile }: FileButtonProps) {
  const picker = useRef<HTMLInputElement>(null)
  return (
    <>
      <input
        type="file"
        hidden
        accept={accept}
        ref={picker}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) onFile(currentTarget.files[0])
          currentTarget.value = ''
        }}
      />
      <button type="button" class={isPrimary ? 'primary' : undefined} onClick={() => picker.current?.click()}>
        {label}
      </button>
    </>
  )
}
