/** A random GUID as Office spells it: upper case, in braces. */
export function newGuid(): string {
  return `{${crypto.randomUUID().toUpperCase()}}`;
}
