export * from '@sheetlift/agent'
