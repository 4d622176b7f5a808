// Built as a script of its own, which can export nothing, so that both workers share one download.
import typescript from "typescript";

Object.assign(globalThis, { typescript });
