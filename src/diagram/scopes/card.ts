// A box as it is drawn: what it says, but not where it goes.
import type { Box, Mark } from "../../trace/model.ts";
import type { Node } from "../layout/graph.ts";

export interface Arrow {
  to: number;
  /** It leads to a value, to a scope or to a prototype. */
  verb: "holds" | "keeps" | "inherits";
  /** A search for a name goes this way. */
  isSearched?: boolean;
}

/** A row, or one cell of a row of items. */
export interface Item {
  name: string;
  text: string;
  /** What it shows, if that is a variable, a property or an item. */
  source?: Mark;
  isChanged?: boolean;
  isMarked?: boolean;
}

export interface Row extends Item {
  /**
   * A "result" is a value on its way in or out, "absent" is a variable with no value yet, and a
   * "miss" says that a search found nothing here.
   */
  kind: "title" | "value" | "result" | "absent" | "note" | "code" | "cells" | "miss";
  /** The text is a function's, in a capsule. */
  isFunction?: boolean;
  /** A remark in smaller type, such as "not enumerable", "frozen" or "line 4". */
  aside?: string;
  arrow?: Arrow;
  cells?: Item[];
}

export interface Card {
  id: number;
  kind: Box["kind"] | "queue" | "heading";
  /** The first is its title. */
  rows: [Row, ...Row[]];
  column?: Node["column"];
  /** It is part of the call stack, whose cards share their right edge. */
  isOnStack?: boolean;
  isRunning?: boolean;
  isMarked?: boolean;
}

export function plainRow(kind: Row["kind"], text: string): Row {
  return { kind, name: "", text };
}
