import { Collection, createElement, type XmlElement } from "@deckwright/opc";
import {
  checkNumber,
  degrees,
  integer,
  parseNumber,
  removedObject,
  simpleType,
  Slot,
} from "@deckwright/opc/internal";
import { firstChosen, layersOf } from "../inheritance/layers.ts";
import { definitionOf, presetDefinition } from "./definition.ts";

export const GEOMETRY_ELEMENTS: readonly string[] = ["a:prstGeom", "a:custGeom"];

/** The geometry that shape properties state or inherit. */
export function geometryOf(properties: Slot): XmlElement | undefined {
  return properties.chosen(GEOMETRY_ELEMENTS) ?? firstChosen(layersOf(properties), GEOMETRY_ELEMENTS);
}

/** Each adjustment's formula by name. A preset has only those that it declares. */
function formulasOf(geometry: XmlElement | undefined, withStated: boolean = true): Map<string, string> {
  const toEntries = (guides: readonly string[] = []): [string, string][] =>
    guides.map((guide) => [guide.slice(0, guide.indexOf(" ")), guide.slice(guide.indexOf(" ") + 1)]);
  const stated = toEntries(geometry && definitionOf(geometry)?.adjustments);
  if (geometry?.name !== "a:prstGeom") return new Map(stated);
  const declared = new Map(toEntries(presetDefinition(geometry.getAttribute("prst") ?? "")?.adjustments));
  return withStated ? new Map(stated.filter(([name]) => declared.has(name))) : declared;
}

/** One handle of a shape, such as the roundness of its corners (`a:gd`). */
export class AdjustValue {
  readonly name: string;
  readonly #properties: Slot;
  readonly #onChange: () => void;

  /** @internal */
  constructor(name: string, properties: Slot, onChange: () => void) {
    this.name = name;
    this.#onChange = onChange;
    this.#properties = properties;
  }

  /** The XML behind this object, if the shape states it. */
  get element(): XmlElement | undefined {
    return this.#properties
      .chosen(GEOMETRY_ELEMENTS)
      ?.child("a:avLst")
      ?.children()
      .find((guide) => guide.getAttribute("name") === this.name);
  }

  /** The stated value or else the preset's own, mostly in 100,000ths of the shape's shorter side. `undefined` resets it. */
  get rawValue(): number {
    return (
      parseNumber(
        formulasOf(geometryOf(this.#properties))
          .get(this.name)
          ?.replace(/^val\s/, ""),
      ) ?? 0
    );
  }

  set rawValue(value: number | undefined) {
    this.#write(value === undefined ? undefined : integer.format(value, "rawValue", simpleType("xsd:int")));
  }

  /** The value as an angle, in degrees. */
  get angleValue(): number {
    return this.rawValue / 60_000;
  }

  set angleValue(value: number | undefined) {
    if (value !== undefined) checkNumber("angleValue", value);
    this.#write(value === undefined ? undefined : degrees.format(value, "angleValue", simpleType("xsd:int")));
  }

  #write(stored: string | undefined): void {
    const shown = geometryOf(this.#properties);
    const [formulas, defaults] = [formulasOf(shown), formulasOf(shown, false)];
    const standard = defaults.get(this.name);
    if (shown === undefined || standard === undefined) throw removedObject(`The adjustment ${this.name}`);
    formulas.set(this.name, stored === undefined ? standard : `val ${stored}`);

    // PowerPoint wants all of a preset's adjustments or none.
    const isReset =
      stored === undefined &&
      shown.name === "a:prstGeom" &&
      [...formulas].every(([name, formula]) => defaults.get(name) === formula);
    const guides = isReset ? [] : [...formulas].map(([name, fmla]) => createElement("a:gd", { name, fmla }));
    const own = this.#properties.chosen(GEOMETRY_ELEMENTS) ?? this.#properties.insert(shown.clone());
    new Slot(own).insert(createElement("a:avLst", {}, guides));
    this.#onChange();
  }
}

/** The handles that a shape's geometry has, whether or not the shape has moved them. */
export class AdjustValueCollection extends Collection<AdjustValue> {
  /** @internal Tells the shape's owner that the outline has changed. */
  onChange: (() => void) | undefined;
  readonly #properties: Slot;
  readonly #values = new Map<string, AdjustValue>();

  /** @internal */
  constructor(properties: Slot) {
    super();
    this.#properties = properties;
  }

  findByName(name: string): AdjustValue | undefined {
    return this.items().find((value) => value.name === name);
  }

  /** @internal */
  items(): readonly AdjustValue[] {
    return [...formulasOf(geometryOf(this.#properties)).keys()].map((name) => {
      const value =
        this.#values.get(name) ?? new AdjustValue(name, this.#properties, () => this.onChange?.());
      this.#values.set(name, value);
      return value;
    });
  }
}
