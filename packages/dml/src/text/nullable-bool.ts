/** A setting that can be on, off or inherited. Plain `true`, `false` and `undefined` are the same values. */
export const NullableBool = { TRUE: true, FALSE: false, NOT_DEFINED: undefined } as const;
export type NullableBool = boolean | undefined;
