exports.loadSheetJS = () => require('@e965/xlsx')
