import { create } from "../browser/dom.ts";
import styles from "./playground.css?inline";
import verdict from "./report/verdict.css?inline";

// Astro would put an imported style sheet into every page, though few readers need it.
document.head.append(create("style", {}, styles, verdict));
