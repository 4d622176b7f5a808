// examples/inside-a-closure/quote-service.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/inside-a-closure.mdx
// Run it with: npm run example inside-a-closure/quote-service
// or, on Node 26: node examples/inside-a-closure/quote-service.ts

export type Load = (url: string) => Promise<string>;

export function fill(
  template: string,
  values: Record<string, string>,
): string {
  const hole = /\{([^}]*)\}/g;
  return template.replace(hole, (whole, key: string) => {
    const value = values[key];
    if (typeof value !== "string") {
      throw new RangeError(`No value for ${whole}`);
    }
    if (value === "" || value === "." || value === "..") {
      throw new RangeError(`${whole} cannot be "${value}"`);
    }
    return encodeURIComponent(value);
  });
}

export const fakeLoad: Load = async (url) => {
  console.log("GET", url);
  const symbols = new URL(url).searchParams.get("symbols") ?? "";
  return symbols
    .split(",")
    .map((symbol, index) => `${symbol} ${100 + index * 25}`)
    .join("\n");
};

// which outputs: nothing
