import { inspect } from "./formatter.ts";

type Column = [heading: string, cells: (string | undefined)[]];

const doubleWidth =
  /[\p{Emoji_Presentation}\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/gu;

/** What Node's console.table prints. */
export function drawTable(data: object, properties?: string[]): string {
  const columns = columnsOf(data, properties);
  const widths = columns.map(([heading, cells]) =>
    cells.reduce((most, cell = "") => Math.max(most, widthOf(cell)), widthOf(heading)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const row = (cellOf: (column: Column) => string | undefined): string => {
    const cells = columns.map((column, at) => {
      const cell = cellOf(column) ?? "";
      return cell + " ".repeat((widths[at] ?? 0) - widthOf(cell));
    });
    return `│ ${cells.join(" │ ")} │`;
  };
  return [
    rule("┌", "┬", "┐"),
    row(([heading]) => heading),
    rule("├", "┼", "┤"),
    ...(columns[0]?.[1] ?? []).map((_, at) => row(([, cells]) => cells[at])),
    rule("└", "┴", "┘"),
  ].join("\n");
}

function columnsOf(data: object, properties?: string[]): Column[] {
  if (data instanceof Map || data instanceof Set) {
    const values = [...data.values()].map(show);
    const keys: Column[] = data instanceof Map ? [["Key", [...data.keys()].map(show)]] : [];
    return [["(iteration index)", values.map((_, at) => `${at}`)], ...keys, ["Values", values]];
  }

  const rows: unknown[] = Object.values(data);
  const records = rows.map((row) => (row === Object(row) ? (row as object) : undefined));
  // Merging into an object puts the names in an object's order, with the integers first.
  const names = properties ?? records.flatMap((record) => Object.keys(record ?? {}));
  const named = Object.keys(Object.fromEntries(names.map((name) => [name, true]))).map(
    (name): Column => [
      name,
      records.map((record) =>
        record && Object.hasOwn(record, name) ? show(Reflect.get(record, name)) : undefined,
      ),
    ],
  );
  const primitives = rows.map((row, at) => (records[at] ? undefined : show(row)));
  const hasValues = !properties && records.includes(undefined);
  const values: Column[] = hasValues ? [["Values", primitives]] : [];
  return [["(index)", Object.keys(data)], ...named, ...values];
}

function show(value: unknown): string {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  const depth = isRecord && Object.keys(value).length > 2 ? -1 : 0;
  return inspect(value, { depth, maxArrayLength: 3, breakLength: Infinity });
}

/** In a terminal's columns. */
function widthOf(text: string): number {
  return [...text.replace(zeroWidth, "").replace(doubleWidth, "..")].length;
}
