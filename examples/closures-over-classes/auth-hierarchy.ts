// examples/closures-over-classes/auth-hierarchy.ts is written by "which-outputs extract".
// To change it, edit its chapter: content/closures-over-classes.mdx
// Run it with: npm run example closures-over-classes/auth-hierarchy
// or, on Node 26: node examples/closures-over-classes/auth-hierarchy.ts

import { credentials } from "./basic-credentials.ts";

abstract class Auth {
  abstract sign(headers: Headers): void;
}

export class BasicAuth extends Auth {
  protected user: string;
  protected password: string;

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

export class ProxyAuth extends BasicAuth {
  override sign(headers: Headers): void {
    const value = credentials(this.user, this.password);
    headers.set("Proxy-Authorization", value);
  }
}

// which outputs: nothing
