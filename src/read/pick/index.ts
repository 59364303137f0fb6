export type { PickedLanes, PickHints } from "./bare-table";
export { pickLaneTable } from "./lane-table";
export { pickSiteTable } from "./site-table";
export { pickBlocks } from "./blocks";
