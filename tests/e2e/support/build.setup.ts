import { test } from "@playwright/test";
import { build, sites } from "./serve.ts";

test("the site builds", () => build(sites[test.info().project.metadata.site]));
