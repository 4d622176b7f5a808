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
/** How a known mistake fails a check. Every field must fit, and only `threw` fits a throw. */
interface Symptom {
    /** The failing line gave these contents. */
    got?: unknown;
    /** The failing line threw an instance of this. */
    threw?: abstract new (...args: never[]) => unknown;
    /** A test of what the line gave or threw, which may try the answer further. A throw means no. */
    when?: (got: unknown) => unknown;
}
/** Runs one check and reports its result. Await it when `body` is asynchronous. */
export declare function check(title: string, body: () => unknown): void | Promise<void>;
/** Takes the call as an arrow function, so that a failure can quote it. */
export declare function expect<Value>(call: () => Value): Expectation<Value>;
/**
 * Names the `<Cause>` to show when the check above is the first to fail, and fails with this
 * symptom. The first cause that fits is taken. Await it when `when` is asynchronous.
 */
export declare function cause(name: string, symptom?: Symptom): void | Promise<void>;
