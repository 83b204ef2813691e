export declare function enclosedPdfjs(): string
