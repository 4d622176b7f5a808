// examples/closures-as-objects/first-queue.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-as-objects.mdx
// Run it with: npm run example closures-as-objects/first-queue
// or, on Node 26: node examples/closures-as-objects/first-queue.ts

function createQueue() {
  const entries: { task: string; priority: number }[] = [];

  function add(task: string, priority: number): void {
    entries.push({ task, priority });
    entries.sort((a, b) => a.priority - b.priority);
  }
  function pop(): string | undefined {
    return entries.shift()?.task;
  }

  return { add, pop };
}

const todo = createQueue();
todo.add("fish", 5);
todo.add("play", 3);
console.log("do now:", todo.pop());

// which outputs:
// do now: play
