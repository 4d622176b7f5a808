// Written by "npm run generate". Do not edit.
/** For each parameter, the values to try. */
type Choices<Args extends unknown[]> = {
    [Index in keyof Args]: readonly Args[Index][];
};
interface Call {
    act: (...args: never[]) => unknown;
    args: unknown[];
}
export interface Comparison<Yours, Model, Given extends unknown[]> {
    /** Makes the thing under test. */
    yours: (...args: Given) => Yours;
    /** Makes something that behaves as the task says, in the plainest way. */
    model: (...args: NoInfer<Given>) => Model;
    /** The values to try for each parameter of those two. */
    given?: Choices<Given>;
    /** What can be done to either. Both must return the same contents, or both must throw. */
    steps: (step: <Args extends unknown[]>(act: (subject: Yours | Model, ...args: Args) => unknown, ...choices: Choices<Args>) => Call[]) => Call[][];
}
/** Takes the same steps with an answer and a model, and fails with the shortest way to differ. */
export declare function compareWithModel<Yours, Model, Given extends unknown[] = []>({ yours, model, given, steps, }: Comparison<Yours, Model, Given>): void;
export {};
