// examples/do-you-need-a-class/yearly-fee.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/do-you-need-a-class.mdx
// Run it with: npx which-outputs run do-you-need-a-class/yearly-fee
// or, on Node 26: node examples/do-you-need-a-class/yearly-fee.ts

class Account {
  monthlyFee(): number {
    return 5;
  }
  yearlyFee(): number {
    return 12 * this.monthlyFee();
  }
}

class StudentAccount extends Account {
  override monthlyFee(): number {
    return 0;
  }
}

function openAccount() {
  const monthlyFee = (): number => 5;
  const yearlyFee = (): number => 12 * monthlyFee();
  return { monthlyFee, yearlyFee };
}

const student = { ...openAccount(), monthlyFee: (): number => 0 };

console.log("inherited:", new StudentAccount().yearlyFee());
console.log("composed:", student.yearlyFee());

// which outputs:
// inherited: 0
// composed: 60
