import type { Command } from 'commander'

const EXAMPLES = `
It needs the MCP SDK: npm install @modelcontextprotocol/server

Examples:
  sheetlift mcp reports
  sheetlift mcp ~/Downloads ~/exports`

export function addMcp(program: Command): void {
  program
    .command('mcp')
    .summary('let a model read files, through the Model Context Protocol')
    .description('Serves inspect, paged rows and the conversions over stdio, until standard input ends.')
    .argument('<folders...>', 'the only folders whose files may be read')
    .addHelpText('after', EXAMPLES)
    .action(async (folders: string[]) => {
      const { serveMcp } = await import('../mcp/serve-mcp')
      await serveMcp(folders, program.version() as string)
    })
}
