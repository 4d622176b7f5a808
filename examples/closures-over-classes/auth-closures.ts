// examples/closures-over-classes/auth-closures.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/auth-closures
// or, on Node 26: node examples/closures-over-classes/auth-closures.ts

import { credentials } from "./basic-credentials.ts";

type Auth = (headers: Headers) => void;

function basicAuth(user: string, password: string): Auth {
  const value = credentials(user, password);
  return (headers) => headers.set("Authorization", value);
}

function proxyAuth(user: string, password: string): Auth {
  const value = credentials(user, password);
  return (headers) => headers.set("Proxy-Authorization", value);
}

const hook = basicAuth("Aladdin", "open sesame");
const request = new Request("https://example.com/cave");
hook(request.headers);
console.log("server:", request.headers.get("Authorization"));

const proxyHook = proxyAuth("Aladdin", "open sesame");
const headers = new Headers();
proxyHook(headers);
console.log("proxy:", headers.get("Proxy-Authorization"));

console.log("logged:", hook);

// which outputs:
// server: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// proxy: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// logged: [Function (anonymous)]
