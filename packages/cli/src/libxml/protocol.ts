/** What the process that runs libxml2 can be asked. Each document is the markup of a root element. */
export interface Requests {
  query: {
    readonly documents: readonly string[];
    readonly xpath: string;
    readonly namespaces: Readonly<Record<string, string>>;
  };
  validate: { readonly documents: readonly string[]; readonly schema: string };
}

/** What it answers for each document. */
export interface Answers {
  query: readonly Match[];
  validate: readonly { readonly line: number; readonly message: string }[];
}

export interface Match {
  /** The kind of node, or of computed value. */
  readonly type: string;
  /** An element's markup, another node's text, or the computed value. */
  readonly value: string | number | boolean | null;
}

/** The exit codes by which it says that it has no answer. */
export const Refusal = { NOT_INSTALLED: 20, BAD_REQUEST: 21 } as const;
