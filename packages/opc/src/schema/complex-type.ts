import type { SimpleType } from "./simple-type.ts";
import type { ComplexTypeTable, Particle } from "./tables.ts";

/** Where a child stands among its siblings. */
export interface ChildRule {
  readonly typeName: string;
  /** Children are in order when their ranks never fall. */
  readonly rank: number;
  readonly repeats: boolean;
  /** Whether the parent is invalid without this child or one of its rivals. */
  readonly isRequired: boolean;
  /** The children that this one cannot stand beside: the other members of its choice. */
  readonly rivals: ReadonlySet<string>;
}

export interface AttributeRule {
  readonly type: SimpleType;
  readonly isRequired: boolean;
  readonly default: string | undefined;
}

export interface SchemaLookup {
  group(name: string): Particle;
  simpleType(name: string): SimpleType;
}

/** What an element may hold. */
export class ComplexType {
  readonly name: string;
  readonly content: Particle | undefined;
  readonly text: SimpleType | undefined;
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  readonly requiredAttributes: readonly string[];
  readonly #children = new Map<string, ChildRule & { rivals: Set<string> }>();
  readonly #schema: SchemaLookup;

  constructor(name: string, { content, text, attributes = {} }: ComplexTypeTable, schema: SchemaLookup) {
    this.name = name;
    this.content = content;
    this.text = text === undefined ? undefined : schema.simpleType(text);
    this.attributes = new Map(
      Object.entries(attributes).map(([key, table]) => [
        key,
        { type: schema.simpleType(table.type), isRequired: table.required === true, default: table.default },
      ]),
    );
    this.requiredAttributes = Object.keys(attributes).filter((key) => attributes[key]?.required);
    this.#schema = schema;
    if (content !== undefined) this.#rank(content, 0, false, true);
  }

  child(name: string): ChildRule | undefined {
    return this.#children.get(name);
  }

  attribute(name: string): AttributeRule | undefined {
    return this.attributes.get(name);
  }

  /** Gives rules to the elements of a particle from `rank` on, and returns the next free rank and their names. */
  #rank(
    particle: Particle,
    rank: number,
    inLoop: boolean,
    inRequired: boolean,
  ): { next: number; names: string[] } {
    const repeats = inLoop || (particle.max ?? 1) > 1;
    const isRequired = inRequired && (particle.min ?? 1) > 0;
    if ("any" in particle) return { next: rank + 1, names: [] };
    if ("group" in particle) return this.#rank(this.#schema.group(particle.group), rank, repeats, isRequired);
    if ("element" in particle) {
      if (!this.#children.has(particle.element)) {
        this.#children.set(particle.element, {
          typeName: particle.type,
          rank,
          repeats,
          isRequired,
          rivals: new Set(),
        });
      }
      return { next: rank + 1, names: [particle.element] };
    }

    const members =
      "sequence" in particle ? particle.sequence : "choice" in particle ? particle.choice : particle.all;
    // In a loop, as in a choice, no member has to come before another.
    const isOrdered = "sequence" in particle && !repeats;
    let next = rank;
    const branches = members.map((member) => {
      const ranked = this.#rank(member, isOrdered ? next : rank, repeats, isRequired);
      next = Math.max(next, ranked.next);
      return ranked.names;
    });
    const names = branches.flat();
    if ("choice" in particle && !repeats) {
      for (const name of names) {
        const companions = new Set(branches.filter((branch) => branch.includes(name)).flat());
        for (const other of names) if (!companions.has(other)) this.#children.get(name)?.rivals.add(other);
      }
    }
    return { next, names };
  }
}
