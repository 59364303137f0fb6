import { ensureReady } from "./ready.js";

const parts = process.argv.slice(2);
await ensureReady(parts.length > 0 ? parts : undefined);
