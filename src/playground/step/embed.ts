// The page that other sites put in a frame. It imports nothing that reads or writes saved work.
import { pageAddress } from "../../browser/addresses.ts";
import { codeIn } from "../page/link.ts";
import { offerLinkedStep } from "./links.ts";

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const linked = codeIn(location.hash) ?? {
  fault: "This address holds no code. To make one, open the stepper and press Share.",
};

if ("fault" in linked) {
  part("pre").textContent = linked.fault;
} else {
  // Invisible and bidirectional characters could make the code look other than it is.
  part("pre").textContent = linked.code.replace(
    /\p{Cf}/gu,
    (character) => `⟨U+${character.codePointAt(0)?.toString(16).toUpperCase()}⟩`,
  );
  part("footer").prepend(...offerLinkedStep(linked.code, true));
  part("a").setAttribute("href", pageAddress("playground") + location.search + location.hash);
}
addEventListener("hashchange", () => location.reload());
