// Astro's own command, without its usage reports. An npm script cannot set a variable portably.
process.env.ASTRO_TELEMETRY_DISABLED ??= "1";
await import(new URL("bin/astro.mjs", import.meta.resolve("astro/package.json")).href);
