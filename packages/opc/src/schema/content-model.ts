import type { ComplexType } from "./complex-type.ts";
import { group } from "./registry.ts";
import type { Particle } from "./tables.ts";

/** Stands for any element name. */
const ANY = "*";

/** A point between the terms of a content model. */
class Position {
  /** The positions that need no child to be reached. */
  readonly free: Position[] = [];
  readonly steps: (readonly [name: string, to: Position])[] = [];
}

/** Adds a particle after `from`, as often as it may occur, and returns the position after it. */
function addParticle(particle: Particle, from: Position): Position {
  const { min = 1, max = 1 } = particle;
  const end = new Position();
  let current = from;
  for (let count = 0; count < (max === Infinity ? Math.max(min, 1) : max); count++) {
    if (count >= min) current.free.push(end);
    const start = new Position();
    current.free.push(start);
    current = addTerm(particle, start);
    if (max === Infinity && count >= min - 1) current.free.push(start);
  }
  current.free.push(end);
  return end;
}

function addTerm(particle: Particle, from: Position): Position {
  if ("group" in particle) return addParticle(group(particle.group), from);
  if ("sequence" in particle)
    return particle.sequence.reduce((position, member) => addParticle(member, position), from);
  if ("all" in particle) return addParticle({ choice: particle.all, min: 0, max: Infinity }, from);
  const end = new Position();
  if ("choice" in particle) for (const member of particle.choice) addParticle(member, from).free.push(end);
  else from.steps.push(["element" in particle ? particle.element : ANY, end]);
  return end;
}

/** The states of one content model. Each is made when the first document reaches it. */
class Automaton {
  readonly #end: Position;
  readonly #numbers = new Map<Position, number>();
  readonly #states = new Map<string, ContentState>();
  readonly start: ContentState;

  constructor(content: Particle | undefined) {
    const start = new Position();
    this.#end = content === undefined ? start : addParticle(content, start);
    this.start = this.stateAt([start]);
  }

  stateAt(positions: readonly Position[]): ContentState {
    const reached = new Set(positions);
    for (const position of reached) {
      if (!this.#numbers.has(position)) this.#numbers.set(position, this.#numbers.size);
      for (const next of position.free) reached.add(next);
    }
    const key = [...reached]
      .map((position) => this.#numbers.get(position))
      .sort()
      .join();
    const state =
      this.#states.get(key) ??
      new ContentState(
        this,
        [...reached].flatMap(({ steps }) => steps),
        reached.has(this.#end),
      );
    this.#states.set(key, state);
    return state;
  }
}

/** How far a list of children has got through its content model. */
export class ContentState {
  /** Whether the children may end here. */
  readonly isComplete: boolean;
  readonly #automaton: Automaton;
  readonly #steps: Position["steps"];
  readonly #next = new Map<string, ContentState>();

  constructor(automaton: Automaton, steps: Position["steps"], isComplete: boolean) {
    this.#automaton = automaton;
    this.#steps = steps;
    this.isComplete = isComplete;
  }

  get takesAnything(): boolean {
    return this.#steps.some(([name]) => name === ANY);
  }

  /** The state after a child; `undefined` if it cannot come next. */
  after(name: string): ContentState | undefined {
    const known = this.#next.get(name);
    if (known !== undefined) return known;
    const positions = this.#steps.filter(([step]) => step === name || step === ANY).map(([, to]) => to);
    if (positions.length === 0) return undefined;
    const state = this.#automaton.stateAt(positions);
    if (!this.takesAnything) this.#next.set(name, state);
    return state;
  }

  /** The children, any one of which starts a shortest way to a state that suits; `undefined` if there is no way. */
  wayTo(
    suits: (state: ContentState) => boolean,
  ): { readonly names: string[]; readonly state: ContentState } | undefined {
    const seen = new Set<ContentState>([this]);
    let front: (readonly [first: string, state: ContentState])[] = this.#moves();
    while (front.length > 0) {
      const arrived = front.filter(([, state]) => suits(state));
      if (arrived[0] !== undefined)
        return { names: [...new Set(arrived.map(([first]) => first))], state: arrived[0][1] };
      const fresh = front.filter(([, state]) => !seen.has(state) && seen.add(state));
      front = fresh.flatMap(([first, state]) => state.#moves().map(([, next]) => [first, next] as const));
    }
    return undefined;
  }

  #moves(): (readonly [name: string, state: ContentState])[] {
    return [...new Set(this.#steps.map(([name]) => name))].flatMap((name) => {
      const state = this.after(name);
      return state === undefined ? [] : [[name, state] as const];
    });
  }
}

const starts = new Map<ComplexType, ContentState>();

/** The state of an element before its first child. */
export function contentStart(type: ComplexType): ContentState {
  let start = starts.get(type);
  if (start === undefined) starts.set(type, (start = new Automaton(type.content).start));
  return start;
}
