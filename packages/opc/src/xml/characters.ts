/* eslint-disable no-control-regex -- control characters are this file's subject */

const SUSPECT = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;
// With the `u` flag the surrogate range matches only halves that have no partner.
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Drops the characters that XML 1.0 cannot hold. */
export function toXmlCharacters(text: string): string {
  return SUSPECT.test(text) ? text.replace(FORBIDDEN, "") : text;
}

/** Where the first character is that XML 1.0 cannot hold, or -1. */
export function indexOfForbidden(text: string): number {
  return SUSPECT.test(text) ? text.search(FORBIDDEN) : -1;
}
