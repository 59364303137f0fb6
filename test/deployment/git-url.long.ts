import { pathToFileURL } from "node:url";
import { repository, testInstalled } from "./installing";

testInstalled(async () => `git+${pathToFileURL(await repository())}`);
