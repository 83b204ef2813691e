// node examples/agent-mapping.js examples/files/orders.xml examples/files/order-template.json
// A model proposes which column fills which field. Set BEDROCK_MODEL, AWS_REGION and your AWS credentials to let it:
// the cells that it reads are then sent to Amazon Bedrock, at your cost. Without BEDROCK_MODEL nothing is sent.
import { readFileSync } from 'node:fs'
import { extract } from 'sheetlift'
import { Agent, BedrockThreadDriver, sheetTools, Tool } from 'sheetlift/agent'
import { previewImport, runImport } from 'sheetlift/importer'
import { z } from 'zod'

const [file, templateFile] = process.argv.slice(2)
const model = process.env.BEDROCK_MODEL
if (!file || !templateFile || !model) {
  console.log('Usage: BEDROCK_MODEL=ID node agent-mapping.js FILE TEMPLATE\nNothing was sent to AWS.')
  process.exit(0)
}

const template = JSON.parse(readFileSync(templateFile, 'utf8'))
const capture = await extract(file)
let accepted

const proposeMapping = new Tool({
  name: 'proposeMapping',
  description: 'Proposes the column for each field of the template, or null where there is none.',
  parameters: z.object({
    mapping: z.strictObject(Object.fromEntries(template.fields.map(({ key }) => [key, z.string().nullable()]))),
  }),
  // What this throws goes back to the model, which can then try again.
  async executeFn({ mapping }) {
    const { missingFields } = await previewImport(capture, template, { mapping })
    if (missingFields.length) throw new Error(`These fields are required: ${missingFields.join(', ')}.`)
    accepted = mapping
    return 'Accepted.'
  },
})

const agent = new Agent({
  driver: new BedrockThreadDriver({ model, temperature: 0 }),
  systemPrompt: "You map a file's columns to a template's fields. Look at some rows, then call proposeMapping.",
  tools: [...sheetTools(capture), proposeMapping],
})
agent.on('tool.execution.failed', ({ name, error }) => console.log(`${name} refused: ${error.message}`))
await agent
  .createThread({ prompt: `The template: ${JSON.stringify(template)}`, toolChoice: 'any', maxSteps: 10 })
  .send()

if (accepted) {
  const { counts, records, errors } = await runImport(capture, template, { mapping: accepted })
  for (const [key, column] of Object.entries(accepted)) console.log(`${key} <- ${column}`)
  for (const { values } of records) console.log(JSON.stringify(Object.values(values).map(({ value }) => value)))
  for (const { row, field, message } of errors) console.log(`Row ${row}, ${field}: ${message}`)
  console.log(`${counts.valid} of ${counts.total} rows are valid`)
} else {
  console.error('The model proposed no mapping that fits the template. Nothing was imported.')
  process.exitCode = 1
}
