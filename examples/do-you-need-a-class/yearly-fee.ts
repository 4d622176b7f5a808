// examples/do-you-need-a-class/yearly-fee.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npm run example do-you-need-a-class/yearly-fee
// or, on Node 26: node examples/do-you-need-a-class/yearly-fee.ts

const standard = {
  monthlyFee(): number {
    return 5;
  },
  yearlyFee(): number {
    return 12 * this.monthlyFee();
  },
};

const student: typeof standard = { ...standard, monthlyFee: () => 1 };

console.log("standard:", standard.yearlyFee());
console.log("student:", student.yearlyFee());

// which outputs:
// standard: 60
// student: 12
