import type { Message } from '../message'

/** What one model takes. Bedrock cannot be asked, and a profile's ARN hides the model, so refusals teach it. */
export class Dialect {
  takesToolChoice = true
  takesStatus: boolean
  readonly #refusedReasoning = new WeakSet<Message>()

  constructor(readonly model: string) {
    this.takesStatus = /claude|nova/.test(model)
  }

  takesReasoningOf(message: Message): boolean {
    return !this.#refusedReasoning.has(message)
  }

  /** AWS lifts the limit on a document's size for PDF with Claude 4 and later, and for PDF and DOCX with Nova. */
  takesAnySizeOf(format: string): boolean {
    const mayBeNova = /nova|application-inference-profile|provisioned-model/.test(this.model)
    if (format === 'pdf') return mayBeNova || /claude-(?!3|v2|instant)/.test(this.model)
    return format === 'docx' && mayBeNova
  }

  /** Where the error refuses a part that a request can go without, that part is left out from now on. */
  learnFrom(error: unknown, messages: readonly Message[]): void {
    const { name, message } = Object(error) as Error
    if (name !== 'ValidationException') return
    if (/tool_?choice/i.test(message)) this.takesToolChoice = false
    else if (/\bstatus\b/i.test(message)) this.takesStatus = false
    else if (/thinking|reasoning/i.test(message)) {
      // Reasoning is bound to the model, prompt and tools that it came from. What the model reasons next is good again.
      for (const each of messages) this.#refusedReasoning.add(each)
    }
  }
}
