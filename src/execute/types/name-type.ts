/** A name in a fence's code, by its offsets, and its type there, as in "count: number". */
export interface NameType {
  start: number;
  end: number;
  text: string;
}
