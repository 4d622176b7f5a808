import { afterEach, describe, expect, test, vi } from "vitest";
import { measure } from "../../../examples/inside-a-closure/measure.ts";
import { fill } from "../../../examples/inside-a-closure/quote-service.ts";
import { urlTemplate } from "../../../examples/inside-a-closure/template-factory.ts";

afterEach(() => vi.restoreAllMocks());

describe("a URL template", () => {
  const echo = async (url) => url;

  test("fills every key that its type demands", async () => {
    const open = urlTemplate("/{user-id}/{a b}/{}/{{é}/{user-id}", echo);
    const values = { "user-id": "7", "a b": "$&", "": "x", "{é": "{a b}" };
    expect(await open(values)).toBe("/7/%24%26/x/%7Ba%20b%7D/7");
  });

  test.each(["id", "constructor"])("names a missing value for {%s}", (key) => {
    expect(() => fill(`/{${key}}`, {})).toThrow(`No value for {${key}}`);
  });

  test.each(["", ".", ".."])("refuses %j, which would move along the path", (name) => {
    expect(() => fill("/users/{name}/posts", { name })).toThrow(RangeError);
  });

  test.each(["...", "../..", "%2e%2e"])("keeps %s in its own segment", (name) => {
    const { pathname } = new URL(fill("https://example.com/users/{name}/posts", { name }));
    expect(pathname.split("/").map(decodeURIComponent)).toEqual(["", "users", name, "posts"]);
  });

  test("rejects when a template that the compiler cannot see lacks a value", async () => {
    await expect(urlTemplate(String("/{id}"), echo)({})).rejects.toThrow(RangeError);
  });
});

test("measure times quick work on a clock that ticks in whole milliseconds", () => {
  let nanoseconds = 0;
  vi.spyOn(performance, "now").mockImplementation(() => Math.floor(nanoseconds / 1_000_000));
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  measure("work", () => (nanoseconds += 25));
  expect(log.mock.calls).toEqual([["work: 25.0 ns"]]);
  expect(nanoseconds).toBeLessThan(150_000_000);
});
