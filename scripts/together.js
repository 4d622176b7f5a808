// Usage: node scripts/together.js <npm script>…
// Runs scripts that each keep only one core busy side by side. Each one's output is printed whole.
import { execFile } from "node:child_process";

const { npm_execpath: npm = "" } = process.env;
const names = process.argv.slice(2);

console.log(`Running ${names.join(" and ")} side by side…`);
for (const name of names) {
  execFile(process.execPath, [npm, "run", name], { maxBuffer: Infinity }, (error, out, err) => {
    process.stdout.write(out);
    process.stderr.write(err);
    if (error) process.exitCode = 1;
  });
}
