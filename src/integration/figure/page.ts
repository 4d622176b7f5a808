import type { ChapterResult } from "../../execute/model.ts";
import type { Assets } from "../assets.ts";
import type { Diagrams } from "./diagrams.ts";

/** What a figure needs to know of the page that it is on. */
export interface Page {
  checked: ChapterResult;
  assets: Assets;
  diagrams: Diagrams;
  /** The chapter's id. Only the pages of a book have one. */
  chapter?: string;
  /** The chapter that follows it in reading order. */
  next?: { id: string; title: string };
  /** It is a chapter of this book, whose site also has the playground and the npm scripts. */
  isOurs: boolean;
}
