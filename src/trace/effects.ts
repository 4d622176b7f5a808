// What a step did that cannot be seen by comparing its picture with the one before.

export type Effect = { kind: "name"; line?: number };
