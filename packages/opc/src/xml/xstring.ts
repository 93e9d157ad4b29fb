// In a string of type `ST_Xstring`, `_x000A_` stands for the UTF-16 unit of that number.

export function decodeXstring(stored: string): string {
  return stored.replace(/_x([\dA-Fa-f]{4})_/g, (_, unit: string) => String.fromCharCode(parseInt(unit, 16)));
}

/** Keeps text that looks like an escape from being read as one. */
export function encodeXstring(text: string): string {
  return text.replace(/_(?=x[\dA-F]{4}_)/gi, "_x005F_");
}
