import { serve } from "../remote.ts";
import { link } from "./link.ts";

serve({ link });
