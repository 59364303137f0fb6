import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Where the build goes. NCPA_DIST moves it. */
export const DIST = resolve(process.env.NCPA_DIST || resolve(ROOT, "dist"));
