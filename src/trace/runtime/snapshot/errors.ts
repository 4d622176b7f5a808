// Recognises and describes error objects.
import { classOf, isObject, lookUp, nameOf, prototypesOf, classWith } from "../reflection.ts";

const longestMessage = 2000;

export function isError(value: unknown): value is object {
  return isObject(value) && prototypesOf(value).includes(Error.prototype) && !classWith(value);
}

/** As Node would report it, without the stack. */
export function errorText(error: object): string {
  const [name, message] = ["name", "message"].map(
    (key): unknown => lookUp(error, key)?.property?.value,
  );
  const title =
    typeof name === "string" && name !== "Error" ? name : nameOf(classOf(error)) || "Error";
  return typeof message === "string" && message
    ? `${title}: ${message.slice(0, longestMessage)}`
    : title;
}

/** What the engines add to an error. They hold paths, and reading `stack` can call a hook. */
export const engineErrorKeys = /^(stack|fileName|lineNumber|columnNumber|line|column|sourceURL)$/;
