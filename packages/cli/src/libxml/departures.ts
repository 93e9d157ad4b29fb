import type { XmlElement } from "@deckwright/slides";

/** What libxml2 says of values that PowerPoint writes. The library's own check still sees wrong ones. */
const VALUES = [
  /'a:buSzPct', attribute 'val'/,
  /attribute 'pitchFamily'/,
  /'-?\d+\.\d{3}%' is not a valid value of the union type 'a:ST_(Positive)?FixedPercentage'/,
];

/** Whether a fault against the standard's schemas is one that PowerPoint's own files have. */
export function isUsualDeparture(element: XmlElement | undefined, message: string): boolean {
  // The schema gives a chart's extension exactly one child, and has no place for an equation.
  const isContent = [element?.name, element?.parent?.name].includes("c:ext") || element?.name === "a14:m";
  return isContent || VALUES.some((value) => value.test(message));
}
