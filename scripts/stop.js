import { existsSync } from "node:fs";
import { hasDesktopExcel, removeFromExcel, SIDELOADED_MANIFEST } from "./desktop-excel.js";

if (hasDesktopExcel() && existsSync(SIDELOADED_MANIFEST)) process.exitCode = await removeFromExcel();
else console.log("The add-in has not been sideloaded into a desktop Excel, so there is nothing to remove.");
