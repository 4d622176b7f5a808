// examples/closures-over-classes/auth-classes.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npx which-outputs run closures-over-classes/auth-classes
// or, on Node 26: node examples/closures-over-classes/auth-classes.ts

import { credentials } from "./basic-credentials.ts";

abstract class Auth {
  abstract sign(headers: Headers): void;
}

class BasicAuth extends Auth {
  protected readonly user: string;
  protected readonly password: string;

  constructor(user: string, password: string) {
    super();
    this.user = user;
    this.password = password;
  }

  override sign(headers: Headers): void {
    const value = credentials(this.user, this.password);
    headers.set("Authorization", value);
  }
}

class ProxyAuth extends BasicAuth {
  override sign(headers: Headers): void {
    const value = credentials(this.user, this.password);
    headers.set("Proxy-Authorization", value);
  }
}

const hook = new BasicAuth("Aladdin", "open sesame");
const request = new Request("https://example.com/cave");
hook.sign(request.headers);
console.log("server:", request.headers.get("Authorization"));

const tunnel = new Headers();
new ProxyAuth("Aladdin", "open sesame").sign(tunnel);
console.log("proxy:", tunnel.get("Proxy-Authorization"));

console.log("logged:", hook);

// which outputs:
// server: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// proxy: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==
// logged: BasicAuth { user: 'Aladdin', password: 'open sesame' }
