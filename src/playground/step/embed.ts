// The page that other sites put in a frame. It imports nothing that reads or writes saved work.
import { pageAddress } from "../../browser/addresses.ts";
import { codePointOf, invisibleCharacter } from "../../browser/invisible.ts";
import { codeIn } from "../page/link.ts";
import { offerLinkedStep } from "./links.ts";

const part = (selector: string): HTMLElement => document.querySelector(selector) as HTMLElement;
const linked = codeIn(location.hash) ?? {
  error: "This address holds no code. To make one, open the stepper and press Share.",
};

if ("error" in linked) {
  part("pre").textContent = linked.error;
} else {
  // Invisible and bidirectional characters could make the code look other than it is.
  part("pre").textContent = linked.code.replace(
    invisibleCharacter,
    (character) => `⟨${codePointOf(character.codePointAt(0) ?? 0)}⟩`,
  );
  part("footer").prepend(...offerLinkedStep(linked.code, true));
  part("a").setAttribute("href", pageAddress("playground") + location.search + location.hash);
}
addEventListener("hashchange", () => location.reload());
