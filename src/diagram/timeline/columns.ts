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

/** While there are too many, the calls of one function share a column, and then the latecomers do. */
export function columnsOf(lanes: Lane[], most: number): Column[] {
  let columns = laneNames(lanes).map((heading, lane) => ({ heading, lanes: [lane] }));
  const functionOf = (lane: number): string => lanes[lane]?.name.replace(/(?<=\w)\(.*/s, "") ?? "";
  const families = [...Map.groupBy(lanes.keys(), functionOf)];
  for (const [name, family] of families.sort(([, a], [, b]) => b.length - a.length)) {
    if (columns.length <= most || family.length === 1) break;
    const shared = { heading: `${name} ×${family.length}`, lanes: family };
    columns = columns.flatMap((column) => {
      const [first = 0] = column.lanes;
      if (!family.includes(first)) return column;
      return first === family[0] ? shared : [];
    });
  }

  // With the event loop first, control is nearly always handed over rightwards, and back leftwards.
  const isLoop = (column: Column): boolean => lanes[column.lanes[0] ?? 0]?.kind === "event loop";
  columns.sort((a, b) => Number(isLoop(b)) - Number(isLoop(a)));
  if (columns.length <= most) return columns;
  const rest = columns.slice(most - 1).flatMap((column) => column.lanes);
  return [...columns.slice(0, most - 1), { heading: `${rest.length} others`, lanes: rest }];
}
