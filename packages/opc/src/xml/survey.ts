import type { Budget } from "./tree-builder.ts";

const [RETURN, SPACE, BANG, QUOTE, AMPERSAND, APOSTROPHE, DASH, SLASH] = [13, 32, 33, 34, 38, 39, 45, 47];
const [LESS_THAN, GREATER_THAN, QUESTION_MARK, BRACKET] = [60, 62, 63, 93];

/**
 * Throws if a large document is over its budget, before any of it takes up room on the heap. References and
 * line ends count as nodes here, since resolving a flood of them takes as much. The bytes are ASCII or a superset.
 */
export function survey(bytes: Uint8Array, budget: Budget): void {
  let [nodes, depth, isInStartTag, quote] = [0, 0, false, 0];
  for (let index = 0; index < bytes.length && nodes <= budget.nodes; index++) {
    const byte = bytes[index] ?? 0;
    if (byte > GREATER_THAN) continue;
    if (byte === AMPERSAND || byte === RETURN) {
      nodes++;
    } else if (quote !== 0) {
      if (byte === quote) quote = 0;
      else if (byte < SPACE) nodes++;
    } else if (isInStartTag) {
      if (byte === QUOTE || byte === APOSTROPHE) {
        quote = byte;
        nodes++;
      } else if (byte === GREATER_THAN) {
        isInStartTag = false;
        if (bytes[index - 1] === SLASH) depth--;
      }
    } else if (byte === LESS_THAN) {
      const next = bytes[index + 1];
      if (bytes[index - 1] !== GREATER_THAN) nodes++;
      if (next === SLASH) {
        depth--;
      } else if (next === BANG || next === QUESTION_MARK) {
        nodes++;
        index = endOfLiteral(bytes, index);
      } else {
        nodes++;
        isInStartTag = true;
        if (++depth > budget.depth) throw budget.exceeded("depth");
      }
    }
  }
  if (nodes > budget.nodes) throw budget.exceeded("nodes");
}

/** The last byte of the comment, instruction or CDATA section that begins at `start`. */
function endOfLiteral(bytes: Uint8Array, start: number): number {
  const isInstruction = bytes[start + 1] === QUESTION_MARK;
  const mark = isInstruction ? QUESTION_MARK : bytes[start + 2] === DASH ? DASH : BRACKET;
  const endsAt = (index: number): boolean =>
    bytes[index] === GREATER_THAN &&
    bytes[index - 1] === mark &&
    (isInstruction || bytes[index - 2] === mark);
  let end = start + 3;
  while (end < bytes.length && !endsAt(end)) end++;
  return end;
}
