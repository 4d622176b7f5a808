// examples/when-it-goes-wrong/this-in-a-timer-cured.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/when-it-goes-wrong.mdx
// Run it with: npm run example when-it-goes-wrong/this-in-a-timer-cured
// or, on Node 26: node examples/when-it-goes-wrong/this-in-a-timer-cured.ts

class Clock {
  seconds = 0;
  tick(): void {
    this.seconds += 1;
    console.log("tick sees", this.seconds);
  }
}

const clock = new Clock();
setTimeout(() => clock.tick(), 0);

// which outputs:
// tick sees 1
