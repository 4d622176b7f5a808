// The page that other sites put in a frame. It imports nothing that reads or writes saved work.
import { pageAddress } from "../../browser/addresses.ts";
import { spelledOut } from "../../browser/invisible.ts";
import { codeIn } from "../page/link.ts";
import { offerLinkedStep } from "./linked-step.ts";

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const linked = codeIn(location.hash) ?? {
  error: "This address holds no code. To make one, open the stepper and press Share.",
};

if ("error" in linked) {
  part("pre").textContent = linked.error;
} else {
  part("pre").textContent = spelledOut(linked.code);
  part("footer").prepend(...offerLinkedStep(linked.code, true));
  part("a").setAttribute("href", pageAddress("playground") + location.search + location.hash);
}
addEventListener("hashchange", () => location.reload());
