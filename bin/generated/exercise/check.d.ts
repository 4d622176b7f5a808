// Written by "npm run generate". Do not edit.
export { compareWithModel } from "./compare.ts";
export interface Expectation<Value> {
    /** The value has the same contents. */
    toEqual(expected: unknown): void;
    /** The value is the very same one. */
    toBe(expected: Value): void;
    /** The call throws: an instance of `kind`, if that is given. */
    toThrow(kind?: abstract new (...args: never[]) => unknown): void;
}
/** Runs one check and prints its verdict. Await the result when `body` is asynchronous. */
export declare function check(title: string, body: () => unknown): void | Promise<void>;
/** Takes the call as an arrow function, so that a failure can quote it. */
export declare function expect<Value>(call: () => Value): Expectation<Value>;
