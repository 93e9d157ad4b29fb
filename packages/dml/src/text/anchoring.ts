import { type Codec, token } from "@deckwright/opc/internal";
import { TextAnchorType } from "../enums.generated.ts";

const stated = token<TextAnchorType>();

/** The standard has justified and distributed anchors, but Office does not, and its validator rejects them. */
export const anchoring: Codec<NonNullable<TextAnchorType>> = {
  ...stated,
  format(value, property, type) {
    const isSpread = value === TextAnchorType.JUSTIFIED || value === TextAnchorType.DISTRIBUTED;
    return stated.format(isSpread ? TextAnchorType.CENTER : value, property, type);
  },
};
