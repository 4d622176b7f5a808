type Methods = Record<string, (...args: never[]) => unknown>;
type Reply = { value: unknown } | { failure: string };

/** Calls the functions that a worker serves. It starts on demand, and afresh after a failure. */
export class WorkerClient<Served extends Methods> {
  readonly #create: () => Worker;
  readonly #waiting = new Set<(reason: Error) => void>();
  #worker: Worker | undefined;

  constructor(create: () => Worker) {
    this.#create = create;
  }

  start(): Worker {
    this.#worker ??= Object.assign(this.#create(), { onerror: () => this.stop() });
    return this.#worker;
  }

  call<Name extends keyof Served>(
    name: Name,
    ...args: Parameters<Served[Name]>
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    return new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      this.start().postMessage({ name, args }, [port2]);
      this.#waiting.add(reject);
      port1.onmessage = ({ data }: MessageEvent<Reply>) => {
        port1.close();
        if ("failure" in data) return this.stop(data.failure);
        this.#waiting.delete(reject);
        resolve(data.value as Awaited<ReturnType<Served[Name]>>);
      };
    });
  }

  /** Ends the worker, even in the middle of a call. Every call that waits is rejected. */
  stop(reason = "The worker did not load."): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const reject of this.#waiting) reject(new Error(reason));
    this.#waiting.clear();
  }
}

/** The worker's side. */
export function serve(methods: Methods): void {
  onmessage = async ({ data, ports: [port] }: MessageEvent<{ name: string; args: never[] }>) => {
    try {
      port?.postMessage({ value: await methods[data.name]?.(...data.args) } satisfies Reply);
    } catch (error) {
      port?.postMessage({ failure: String(error) } satisfies Reply);
    }
  };
}
