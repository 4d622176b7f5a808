// Written by "npm run generate". Do not edit.
import type { AstroIntegration } from "astro";
export interface Options {
    /**
     * A folder, relative to the site's root, whose files form a book: they are checked together,
     * must name their examples, show the command that runs each, and are extracted while you write.
     */
    book?: string;
    /** Lets examples use the environment, all files, the network and processes. */
    trust?: boolean;
}
/** Type checks and runs the fences of a site's Markdown and MDX, and shows their real output. */
export default function whichOutputs({ book, trust }?: Options): AstroIntegration;
