// To a user a sequence is a list of effects, each with a trigger. The file has it three levels deep:
// a group for each click, in it a step for each "after previous", and in that the effects that play together.

import { createElement, type XmlElement } from "@deckwright/opc";
import { deleteElement, Slot } from "@deckwright/opc/internal";
import { EffectTriggerType } from "../enums.generated.ts";
import { endOf, LONGEST_TIME, setDelay } from "./durations.ts";
import { removeLooseEnds, removeNode } from "./pruning.ts";
import { childNodesOf, commonOf, NodeIds, startAfter, startConditionsOf } from "./time-nodes.ts";

const { ON_CLICK, WITH_PREVIOUS, AFTER_PREVIOUS } = EffectTriggerType;
const TRIGGERS = Object.values(EffectTriggerType);

export interface Cue {
  readonly effect: XmlElement;
  readonly trigger: EffectTriggerType;
  /** Whether the trigger or the times have changed, so that what follows must be timed anew. */
  readonly isChanged?: boolean;
}

/** The effects of a sequence, in the order in which they play. */
export function readCues(sequence: XmlElement | undefined): Cue[] {
  return sequence === undefined ? [] : childNodesOf(sequence).flatMap(cuesOfGroup);
}

function cuesOfGroup(group: XmlElement): Cue[] {
  const conditions = startConditionsOf(group);
  const waits =
    conditions.length > 0 && conditions.every((each) => each.getAttribute("delay") === "indefinite");
  return membersOf(group)
    .flatMap((step) =>
      membersOf(step).map((effect, index) => ({
        effect,
        trigger: statedTrigger(effect) ?? (index === 0 ? AFTER_PREVIOUS : WITH_PREVIOUS),
      })),
    )
    .map((cue, index) => (index === 0 && waits ? { ...cue, trigger: ON_CLICK } : cue));
}

/** Other programs leave out levels, so what should be a group or a step may be an effect itself. */
function membersOf(node: XmlElement): XmlElement[] {
  const children = childNodesOf(node);
  const isEffect =
    node.name !== "p:par" ||
    commonOf(node)?.getAttribute("presetClass") !== undefined ||
    children.some((child) => child.child("p:cBhvr") !== undefined);
  return isEffect ? [node] : children;
}

function statedTrigger(effect: XmlElement): EffectTriggerType | undefined {
  const nodeType = commonOf(effect)?.getAttribute("nodeType");
  return TRIGGERS.find((trigger) => trigger === nodeType);
}

/**
 * Makes a main sequence play these cues, and removes its other effects. A click whose effects are as they were
 * is not touched.
 */
export function writeCues(sequence: XmlElement, cues: readonly Cue[]): void {
  const timing = sequence.ancestor("p:timing") ?? sequence;
  const old = new Map(childNodesOf(sequence).map((group) => [group, cuesOfGroup(group)]));
  const kept = new Set(cues.map(({ effect }) => effect));
  const removed = [...old.values()].flat().flatMap(({ effect }) => (kept.has(effect) ? [] : effect));
  if (cues.length === 0) {
    removeNode(sequence);
    removeLooseEnds(timing, removed);
    return;
  }

  const list = new Slot(sequence).child("p:cTn").child("p:childTnLst").ensure();
  const groupsByLeader = new Map([...old].map(([group, members]) => [members[0]?.effect, group]));
  const groups = splitBefore(cues, ON_CLICK).map((click) => {
    const group = groupsByLeader.get(click[0]?.effect);
    return group !== undefined && isUnchanged(click, old.get(group) ?? [])
      ? list.append(group)
      : appendGroup(list, click);
  });
  const current = new Set(groups);
  for (const node of [...removed, ...list.children().filter((group) => !current.has(group))])
    if (!node.isDiscarded) deleteElement(node);
  removeLooseEnds(timing, removed);
  const ids = new NodeIds(timing);
  for (const group of groups) if (!old.has(group)) ids.fill(group);
}

function isUnchanged(click: readonly Cue[], old: readonly Cue[]): boolean {
  return (
    click.length === old.length &&
    click.every(({ effect, isChanged }, index) => effect === old[index]?.effect && isChanged !== true)
  );
}

function appendGroup(list: XmlElement, click: readonly Cue[]): XmlElement {
  const start = startAfter("indefinite");
  if (click[0]?.trigger !== ON_CLICK) {
    // What comes before the first click starts with the sequence itself.
    const sequence = createElement("p:tn", { val: list.parent?.getAttribute("id") });
    start.append(createElement("p:cond", { evt: "onBegin", delay: 0 }, [sequence]));
  }
  const steps = createElement("p:childTnLst");
  const group = list.append(container(start, steps));
  let offset = 0;
  for (const together of splitBefore(click, AFTER_PREVIOUS)) {
    const effects = createElement("p:childTnLst");
    setDelay(steps.append(container(startAfter(0), effects)), Math.min(offset, LONGEST_TIME));
    for (const { effect, trigger } of together)
      commonOf(effects.append(effect))?.setAttribute("nodeType", trigger);
    offset += Math.max(...together.map(({ effect }) => endOf(effect)));
  }
  return group;
}

function container(start: XmlElement, children: XmlElement): XmlElement {
  return createElement("p:par", {}, [createElement("p:cTn", { fill: "hold" }, [start, children])]);
}

function splitBefore(cues: readonly Cue[], trigger: EffectTriggerType): Cue[][] {
  const runs: Cue[][] = [];
  for (const cue of cues) {
    const run = runs.at(-1);
    if (run === undefined || cue.trigger === trigger) runs.push([cue]);
    else run.push(cue);
  }
  return runs;
}
