// examples/closures-over-classes/auth-classes.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/auth-classes
// or, on Node 26: node examples/closures-over-classes/auth-classes.ts

import { BasicAuth, ProxyAuth } from "./auth-hierarchy.ts";

const hook = new BasicAuth("Aladdin", "open sesame");
const request = new Request("https://example.com/cave");
hook.sign(request.headers);
console.log("server:", request.headers.get("Authorization"));

const proxyHook = new ProxyAuth("Aladdin", "open sesame");
const headers = new Headers();
proxyHook.sign(headers);
console.log("proxy:", headers.get("Proxy-Authorization"));

console.log("logged:", hook);

// which outputs:
// server: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// proxy: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// logged: BasicAuth { user: 'Aladdin', password: 'open sesame' }
