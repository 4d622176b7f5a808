// examples/signals/batch.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/signals.mdx
// Run it with: npm run example signals/batch
// or, on Node 26: node examples/signals/batch.ts

export const pending = new Set<() => void>();
let round = 0; // Zero when no batch is under way.

export function batch(work: () => void): void {
  if (round > 0) return work(); // The outer batch will do the rest.
  const errors: unknown[] = [];
  pending.add(work);
  for (round = 1; pending.size > 0; round++) {
    for (const job of [...pending]) {
      pending.delete(job);
      try {
        job();
      } catch (error) {
        errors.push(error);
      }
    }
  }
  round = 0;
  if (errors.length > 1) throw new AggregateError(errors);
  if (errors.length === 1) throw errors[0];
}

export function refuseEndlessChanges(): void {
  if (round > 100) throw new Error("Effects keep changing signals.");
}

// which outputs: nothing
