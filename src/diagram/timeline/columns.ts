import type { Lane } from "../../trace/model.ts";

export interface Column {
  heading: string;
  /** Indexes of lanes. There are several only when the lanes outnumber the columns. */
  lanes: number[];
}

/** Lanes with the same name are numbered. */
export function laneNames(lanes: Lane[]): string[] {
  const alike = Map.groupBy(lanes, ({ name }) => name);
  return lanes.map((lane) => {
    const group = alike.get(lane.name) ?? [];
    return group.length > 1 ? `${lane.name} #${group.indexOf(lane) + 1}` : lane.name;
  });
}

/**
 * While there are too many, the calls of one function share a column; then the callbacks do; and
 * then the latecomers. What drives comes before what is driven, so control mostly goes rightwards.
 */
export function columnsOf(lanes: Lane[], most: number): Column[] {
  let columns = laneNames(lanes).map((heading, lane) => ({ heading, lanes: [lane] }));
  function share(heading: string, group: number[]): void {
    if (columns.length <= most || group.length < 2) return;
    const isIn = (column: Column): boolean => column.lanes.some((lane) => group.includes(lane));
    const first = columns.find(isIn);
    columns = columns.flatMap((column) => {
      if (column === first) return { heading, lanes: group };
      return isIn(column) ? [] : column;
    });
  }
  const sortBy = (kind: Lane["kind"], direction: 1 | -1): void => {
    const rank = (column: Column): number => Number(lanes[column.lanes[0] ?? 0]?.kind === kind);
    columns.sort((a, b) => (rank(a) - rank(b)) * direction);
  };

  const [callbacks = [], calls = []] = [true, false].map((wanted) =>
    [...lanes.keys()].filter((lane) => (lanes[lane]?.kind === "callback") === wanted),
  );
  const functionOf = (lane: number): string => lanes[lane]?.name.replace(/(?<=\w)\(.*/s, "") ?? "";
  const families = [...Map.groupBy(calls, functionOf)].sort(([, a], [, b]) => b.length - a.length);
  for (const [name, family] of families) share(`${name} ×${family.length}`, family);
  share("callbacks", callbacks);
  sortBy("event loop", -1);
  const rest = columns.slice(most - 1).flatMap((column) => column.lanes);
  share(`${rest.length} others`, rest);
  sortBy("generator", 1);
  return columns;
}
