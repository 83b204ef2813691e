export * from '@sheetlift/server'
