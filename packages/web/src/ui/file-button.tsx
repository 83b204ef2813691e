import { useRef } from 'preact/hooks'

export function FileButton({ label, accept, onFile }: { label: string; accept: string; onFile(file: File): void }) {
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
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
    </>
  )
}
