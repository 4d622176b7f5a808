// examples/write-a-chapter/with-a-model.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/write-a-chapter.mdx
// It needs a compile step, so run it with: npm run example write-a-chapter/with-a-model

import { check, compareWithModel } from "which-outputs/check";

const makeTally = (total: number) => (n: number) => (total += n || 1);

check("adds up any run of numbers", () => {
  compareWithModel({
    yours: (start: number) => makeTally(start),
    model: (start) => {
      const log = [start];
      return (n: number) => {
        log.push(n);
        return log.reduce((sum, each) => sum + each);
      };
    },
    given: [[0, 5]],
    steps: (step) => [step((tally, n) => tally(n), [2, 0, -1])],
  });
});

// which outputs:
// ✗ adds up any run of numbers
//     const subject = ((start        ) => makeTally(start))(0);
//     ((tally, n) => tally(n))(subject, 0);
//     expected: 0
//     received: 1
