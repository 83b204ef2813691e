// Serves a run from source. The build writes the same text to a file of this name, so users compile nothing.
new Function('module', require('./enclose.cjs').enclosedPdfjs())(module)
