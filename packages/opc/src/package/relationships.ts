import { checkString } from "../arguments.ts";
import { invalidCall } from "../errors.ts";
import { createElement } from "../xml/build.ts";
import { NAMESPACES } from "../xml/namespaces.ts";
import { toStrictUri, toTransitionalUri } from "../xml/strict.ts";
import { XmlDocument, type XmlElement } from "../xml/tree.ts";
import { Content } from "./content.ts";
import type { OpcPackage } from "./package.ts";
import { relationshipsNameOf, relativeTarget, resolveTarget, spellingsOf } from "./part-names.ts";
import type { Part } from "./part.ts";

/** A link from a part, or from the package, to another part or to something outside. */
export class Relationship {
  readonly id: string;
  /** The transitional spelling, in a Strict file too. */
  readonly type: string;
  /** The target as the file states it. */
  readonly target: string;
  readonly isExternal: boolean;
  /** The part that is linked to; `undefined` if the target is external or missing. */
  readonly targetPart: Part | undefined;
  /** The part that links; `undefined` for the package itself. */
  readonly sourcePart: Part | undefined;
  /** @internal */
  readonly element: XmlElement;

  /** @internal */
  constructor(
    element: XmlElement,
    sourcePart: Part | undefined,
    findPart: (target: string) => Part | undefined,
  ) {
    this.element = element;
    this.id = element.getAttribute("Id") ?? "";
    this.type = toTransitionalUri(element.getAttribute("Type") ?? "");
    this.target = element.getAttribute("Target") ?? "";
    this.isExternal = element.getAttribute("TargetMode")?.toLowerCase() === "external";
    this.sourcePart = sourcePart;
    this.targetPart = this.#namesAPart ? findPart(this.target) : undefined;
  }

  /** Whether the target should be a part of the package, and is not. */
  get isDangling(): boolean {
    return this.#namesAPart && this.targetPart === undefined;
  }

  get #namesAPart(): boolean {
    return !this.isExternal && !this.target.startsWith("#");
  }
}

/** The relationships of one part, or of the package. */
export class Relationships implements Iterable<Relationship> {
  readonly #package: OpcPackage;
  readonly #source: Part | undefined;
  readonly #all = new Set<Relationship>();
  readonly #byId = new Map<string, Relationship>();
  readonly #byType = new Map<string, Set<Relationship>>();
  #lastNumber = 0;

  /** @internal */
  constructor(owner: OpcPackage, source: Part | undefined) {
    this.#package = owner;
    this.#source = source;
    for (const element of this.#holder.relationshipsContent?.document.root.children() ?? []) {
      if (element.localName === "Relationship") this.#load(element);
    }
  }

  get length(): number {
    return this.#all.size;
  }

  [Symbol.iterator](): IterableIterator<Relationship> {
    return [...this.#all].values();
  }

  get(id: string | undefined): Relationship | undefined {
    return id === undefined ? undefined : this.#byId.get(id);
  }

  ofType(type: string): Relationship[] {
    return [...(this.#byType.get(type) ?? [])];
  }

  /** The first part that is related by this type. */
  partOfType(type: string): Part | undefined {
    for (const { targetPart } of this.#byType.get(type) ?? [])
      if (targetPart !== undefined) return targetPart;
    return undefined;
  }

  /** Relates to a part, or to an external URL given as a string. An equal relationship is reused. */
  add(type: string, target: Part | string): Relationship {
    checkString("type", type);
    if (typeof target === "string") {
      const equal = this.ofType(type).find((other) => other.isExternal && other.target === target);
      return equal ?? this.addWithId(this.#freeId(), type, target, true);
    }
    if ((target as Part | undefined)?.package !== this.#package || target.isRemoved) {
      throw invalidCall(
        "target must be a URL or a live part of the same package; copy a foreign part with PartCopier",
      );
    }
    return (
      target.incoming.get(this)?.find((other) => other.type === type) ??
      this.addWithId(this.#freeId(), type, target)
    );
  }

  /** Removes a relationship. Its target is left out of the saved file if nothing else leads to it. */
  remove(relationship: Relationship): void {
    if (!this.#all.delete(relationship)) return;
    const { id, type, targetPart, element } = relationship;
    element.remove();
    this.#byType.get(type)?.delete(relationship);
    if (this.#byId.get(id) === relationship) this.#byId.delete(id);
    if (targetPart === undefined) return;
    const rest = targetPart.incoming.get(this)?.filter((other) => other !== relationship) ?? [];
    if (rest.length > 0) targetPart.incoming.set(this, rest);
    else targetPart.incoming.delete(this);
    this.#package.release(targetPart);
  }

  /** @internal Makes a relationship lead to another part. Its id stays, so the XML need not change. */
  redirect(relationship: Relationship, target: Part): void {
    this.remove(relationship);
    this.addWithId(relationship.id, relationship.type, target);
  }

  /** @internal Adds a relationship under a given id, or a free one. */
  addWithId(
    id: string | undefined,
    type: string,
    target: Part | string,
    isExternal: boolean = false,
  ): Relationship {
    const { root } = this.#ensureDocument();
    const element = createElement("rel:Relationship", {
      Id: id ?? this.#freeId(),
      Type: this.#package.isStrict ? toStrictUri(type) : type,
      Target: typeof target === "string" ? target : relativeTarget(this.#sourceName, target.name),
      TargetMode: isExternal ? "External" : undefined,
    });
    root.append(element);
    this.#package.partsRevision++;
    return this.#index(
      new Relationship(element, this.#source, () => (typeof target === "string" ? undefined : target)),
    );
  }

  get #holder(): Part | OpcPackage {
    return this.#source ?? this.#package;
  }

  get #sourceName(): string {
    return this.#source?.name ?? "/";
  }

  #load(element: XmlElement): void {
    const relationship = new Relationship(element, this.#source, (target) => this.#findPart(target));
    const { id, target } = relationship;
    if (this.#byId.has(id)) {
      this.#package.warn(
        "DUPLICATE_RELATIONSHIP",
        this.#sourceName,
        `Two relationships have the id ${id}; the first is used`,
      );
    }
    if (relationship.isDangling) {
      this.#package.warn(
        "DANGLING_RELATIONSHIP",
        this.#sourceName,
        `Relationship ${id} leads to "${target}", which is not in the file`,
      );
      this.#package.reserveName(resolveTarget(this.#sourceName, target));
    }
    this.#index(relationship);
  }

  #findPart(target: string): Part | undefined {
    const name = resolveTarget(this.#sourceName, target);
    const exact = this.#package.getPart(name);
    if (exact !== undefined) return exact;
    const spellings = spellingsOf(name.replace(/#.*/, ""));
    return spellings.map((spelling) => this.#package.getPart(spelling)).find(Boolean);
  }

  #index(relationship: Relationship): Relationship {
    const { id, type, targetPart } = relationship;
    this.#all.add(relationship);
    if (!this.#byId.has(id)) this.#byId.set(id, relationship);
    this.#byType.set(type, (this.#byType.get(type) ?? new Set()).add(relationship));
    targetPart?.incoming.set(this, [...(targetPart.incoming.get(this) ?? []), relationship]);
    this.#lastNumber = Math.max(this.#lastNumber, Number(/^rId(\d{1,9})$/.exec(id)?.[1] ?? 0));
    return relationship;
  }

  #freeId(): string {
    let id;
    do id = `rId${++this.#lastNumber}`;
    while (this.#byId.has(id));
    return id;
  }

  #ensureDocument(): XmlDocument {
    if (this.#holder.relationshipsContent === undefined) {
      const document = new XmlDocument(createElement("rel:Relationships", { xmlns: NAMESPACES.rel }));
      this.#holder.relationshipsContent = new Content(
        relationshipsNameOf(this.#sourceName),
        this.#package.reader,
        document,
      );
    }
    return this.#holder.relationshipsContent.document;
  }
}
