/** What `npm init` writes. */
export const isPlaceholderTest = (script: string): boolean => script.includes('no test specified');
