import type { ComponentChildren } from 'preact'

export const TABLE_FILES = 'CSV, Excel, HTML, XML, JSON, PDF, Word, text, e-mail, zip and more, up to 100 MB'

export function DropZone({ title, takes, children }: { title: string; takes: string; children: ComponentChildren }) {
  return (
    <div class="drop-zone">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 15V4m-4.5 4.5L12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3" />
      </svg>
      <strong>{title}</strong>
      <p>{takes}</p>
      {children}
    </div>
  )
}
