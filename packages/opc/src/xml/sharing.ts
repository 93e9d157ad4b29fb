// Making patterns from trees, and doing an edit once for all the elements that share one.

import { toXmlCharacters } from "./characters.ts";
import { blank, Fold, Pattern, type Values } from "./pattern.ts";
import { NO_ATTRIBUTES, XmlElement, XmlText } from "./tree.ts";
import { report } from "./watching.ts";

/** An element as it is now; `undefined` if it holds more than elements and text. */
export function patternOf(element: XmlElement, mayHaveBlanks: boolean): Pattern | undefined {
  const content: (Pattern | string)[] = [];
  for (let node = element.first; node !== undefined; node = node.next) {
    const item =
      node instanceof XmlElement
        ? patternOf(node, mayHaveBlanks)
        : node instanceof XmlText
          ? node.value
          : undefined;
    if (item === undefined) return undefined;
    content.push(item);
  }
  return new Pattern(element.qname, element.attributeList, content, mayHaveBlanks);
}

/** It may read and change only what lies below the element that it is given. */
export type Edit<Given extends Values> = (element: XmlElement, values: Given) => void;

interface Outcomes {
  /** What each edit made of a pattern. It is `undefined` for one that has been seen once, and may never come again. */
  readonly patterns: Map<string, Pattern | undefined>;
  /** How many edits lie between the template and the pattern. */
  readonly generation: number;
}

const outcomes = new WeakMap<Pattern, Outcomes>();
/** With these, what is remembered stays small, however many different edits there are. */
const [MOST_OUTCOMES, LAST_GENERATION] = [64, 1];

/** Lets edits be shared among the elements of a pattern of ours, and of those within it. */
export function shareEditsOf(pattern: Pattern, generation: number = 0): Pattern {
  if (generation > LAST_GENERATION) return pattern;
  for (const each of [pattern, ...pattern.descendants()])
    outcomes.set(each, { patterns: new Map(), generation });
  return pattern;
}

/**
 * Edits an element's content. While that is still a template's, equal edits are made once and their result is shared.
 *
 * @param key Equal for edits that do the same, but for their values.
 * @param values Texts that the edit stores as they are. The object is kept.
 */
export function editAlike<Given extends Values>(
  element: XmlElement,
  key: string,
  values: Given,
  edit: Edit<Given>,
): void {
  if (!shareEdit(element, key, values, edit)) edit(element, values);
}

/** Like {@link editAlike}, but does nothing, and says so, unless the result is shared. */
export function shareEdit<Given extends Values>(
  element: XmlElement,
  key: string,
  values: Given,
  edit: Edit<Given>,
): boolean {
  const fold = element.head;
  if (!(fold instanceof Fold)) return false;
  const outcome = outcomeOf(fold.pattern, key, values, edit);
  if (outcome === undefined) return false;
  element.touch();
  const own = withXmlCharacters(values);
  element.head = outcome.foldWith(fold.values === undefined ? own : Object.assign({}, fold.values, own));
  report(element);
  return true;
}

function withXmlCharacters(values: Values): Values {
  for (const name in values) {
    const value = values[name] ?? "";
    const kept = toXmlCharacters(value);
    if (kept !== value) values = { ...values, [name]: kept };
  }
  return values;
}

/** What an edit makes of a pattern whose edits are shared, from the second time that it comes. */
function outcomeOf<Given extends Values>(
  pattern: Pattern,
  key: string,
  values: Given,
  edit: Edit<Given>,
): Pattern | undefined {
  const known = outcomes.get(pattern);
  const remembered = known?.patterns.get(key);
  if (known === undefined || remembered !== undefined) return remembered;
  const { patterns, generation } = known;
  if (patterns.size === MOST_OUTCOMES) patterns.clear();
  const outcome = patterns.has(key) ? tryOn(pattern, values, edit) : undefined;
  patterns.set(key, outcome && shareEditsOf(outcome, generation + 1));
  return outcome;
}

function tryOn<Given extends Values>(
  pattern: Pattern,
  values: Given,
  edit: Edit<Given>,
): Pattern | undefined {
  const trial = new XmlElement(pattern.qname, NO_ATTRIBUTES, pattern.foldWith(undefined));
  edit(trial, Object.fromEntries(Object.keys(values).map((name) => [name, blank(name)])) as Given);
  return patternOf(trial, true);
}
