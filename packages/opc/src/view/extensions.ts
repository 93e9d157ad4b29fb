import { deleteElement } from "../package/references.ts";
import { insertChild } from "../schema/insert.ts";
import { createElement } from "../xml/build.ts";
import type { XmlElement } from "../xml/tree.ts";

/** One kind of entry in an `extLst`, where Office keeps whatever came after the standard. */
export class Extension {
  readonly #list: string;
  readonly #entry: string;
  readonly #uri: string;
  readonly #content: string;

  /**
   * @param prefix The prefix of the `extLst`.
   * @param content The name of the element that the entry holds.
   */
  constructor(prefix: string, uri: string, content: string) {
    this.#list = `${prefix}:extLst`;
    this.#entry = `${prefix}:ext`;
    this.#uri = uri;
    this.#content = content;
  }

  find(owner: XmlElement | undefined): XmlElement | undefined {
    for (let entry = owner?.child(this.#list)?.child(); entry !== undefined; entry = entry.nextElement()) {
      const content = entry.child(this.#content);
      if (content !== undefined) return content;
    }
    return undefined;
  }

  ensure(owner: XmlElement): XmlElement {
    const existing = this.find(owner);
    if (existing !== undefined) return existing;
    const list = owner.child(this.#list) ?? insertChild(owner, createElement(this.#list));
    return list.append(createElement(this.#entry, { uri: this.#uri })).append(createElement(this.#content));
  }

  remove(owner: XmlElement | undefined): void {
    const entry = this.find(owner)?.parent;
    const list = entry?.parent;
    deleteElement(list?.children().length === 1 ? list : entry);
  }
}
