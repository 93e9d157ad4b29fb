import type { Part, XmlElement } from "@deckwright/opc";
import type { PartKind } from "../part-kinds.ts";

/** The part that an entry such as `p:sldId` stands for. One that leads nowhere gets a warning. */
export function listedPart(owner: Part, entry: XmlElement, kind: PartKind): Part | undefined {
  const id = entry.getAttribute("r:id");
  const relationship = owner.relationships.get(id);
  if (relationship?.type === kind.relationship) return relationship.targetPart;
  owner.package.warn(
    "MISSING_RELATIONSHIP",
    owner.name,
    `The ${entry.name} with the relationship id "${id ?? ""}" leads to no such part and was skipped`,
  );
  return undefined;
}
