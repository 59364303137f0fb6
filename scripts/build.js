import { promisify } from "node:util";
import webpack from "webpack";
import configs from "../webpack.config.js";

const wanted = process.argv.slice(2);
for (const config of configs.filter(({ name }) => wanted.length === 0 || wanted.includes(name))) {
  const compiler = webpack(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  if (stats.hasErrors()) process.exit(1);
}
