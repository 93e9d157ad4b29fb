import type { Part, XmlElement } from "@deckwright/opc";
import type { PresentationDocument } from "../presentation/document.ts";
import { fitScale, framedParts, type Scale, scaleElement } from "../presentation/scaling.ts";
import { importTableStyles } from "../presentation/table-styles.ts";
import { stateDefaults, stateTableTextSize, unsharedDefaults } from "./text-defaults.ts";

/** What content needs in order to look in one deck as it did in another, whose size and text defaults may differ. */
export class Adaptation {
  /** Equal for adaptations that have the same effect; empty for one that has none. */
  readonly key: string;
  readonly #source: PresentationDocument;
  readonly #destination: PresentationDocument;
  readonly #scale: Scale | undefined;
  readonly #defaults: readonly XmlElement[];

  /** @param keepsLook Whether the source's fonts and colours stay, and not only its sizes. */
  constructor(
    source: PresentationDocument,
    destination: PresentationDocument,
    scales: boolean,
    keepsLook: boolean,
  ) {
    const [from, to] = [source.slideSize.size, destination.slideSize.size];
    this.#source = source;
    this.#destination = destination;
    this.#scale =
      scales && (from.width !== to.width || from.height !== to.height) ? fitScale(from, to) : undefined;
    this.#defaults =
      source === destination ? [] : unsharedDefaults(source, destination, this.#scale, keepsLook);
    this.key = (this.#scale === undefined ? "" : JSON.stringify(this.#scale)) + this.#defaults.join("");
  }

  applyToElement(root: XmlElement): void {
    if (this.#scale !== undefined) {
      if (this.#scale.factor !== 1) stateTableTextSize(root, this.#source);
      scaleElement(root, this.#scale);
    }
    stateDefaults(root, this.#defaults);
  }

  /** Adapts the copy of a slide, layout or master. One that needs nothing is not even parsed. */
  applyToPart(copy: Part, original: Part): void {
    if (this.#source === this.#destination) return;
    importTableStyles(original.xml, this.#source.part, this.#destination.part);
    if (this.key !== "") this.applyToElement(copy.xml);
    if (this.#scale !== undefined)
      for (const { xml } of new Set(framedParts(copy))) scaleElement(xml, this.#scale);
  }
}
