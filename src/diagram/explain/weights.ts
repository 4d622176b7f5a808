/** The priority of each kind of remark. `choose` in explain.ts shows the highest of a step. */
export const weights = {
  ignoredAssignment: 100,
  notice: 95,
  hoistedVar: 90,
  surprisingScope: 88,
  propertyElsewhere: 85,
  surprisingBuiltIn: 80,
  resolution: 80,
  wait: 78,
  retainedScope: 75,
  retainedIteration: 72,
  change: 70,
  missingProperty: 68,
  failedTest: 67,
  hoistedFunction: 66,
  conversion: 65,
  undeclared: 64,
  condition: 62,
  emptyResolution: 61,
  closedOverVariable: 60,
  // The rest are shown only in a step that has little else to say.

  iteration: 48,
  assignment: 40,
  returnedValue: 35,
  operator: 30,
  callResult: 28,
  ownProperty: 15,
  routine: 12,
  otherValue: 10,
  /** No words: the remark only marks the picture. */
  marksOnly: 0,
};
