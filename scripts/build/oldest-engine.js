import { parse, tokTypes } from "acorn";

/** Excel for the Mac runs an add-in in the system's Safari, which may be years old. */
export const OLDEST_ENGINES = { safari: "15.4", chrome: "97", firefox: "102" };

const LOOKBEHIND = /\(\?<[=!]/;

/** What those engines cannot parse in a script. One such thing stops all of it. */
export function tooNew(script) {
  const found = [];
  let last;
  const onToken = (token) => {
    const { type, value, start } = token;
    // A pattern may also be put together from text.
    const text = type === tokTypes.regexp ? value.pattern : typeof value === "string" ? value : "";
    const near = () => script.slice(start, start + 60);
    if (LOOKBEHIND.test(text)) found.push(`a lookbehind: ${near()}`);
    if (type === tokTypes.braceL && last?.type === tokTypes.name && last.value === "static")
      found.push(`a static block: ${near()}`);
    last = token;
  };
  try {
    parse(script, { ecmaVersion: 2022, onToken });
  } catch (error) {
    found.push(`syntax newer than ES2022: ${error.message}`);
  }
  return found;
}

/** Fails the build on such a script, whether it is ours or a library's. */
export function oldestEnginePlugin(compiler) {
  compiler.hooks.thisCompilation.tap("oldest-engine", (compilation) => {
    compilation.hooks.afterProcessAssets.tap("oldest-engine", (assets) => {
      for (const name of Object.keys(assets).filter((name) => name.endsWith(".js"))) {
        for (const what of tooNew(assets[name].source().toString())) {
          const message = `${name} has what Safari ${OLDEST_ENGINES.safari} cannot parse, ${what}`;
          compilation.errors.push(new compiler.webpack.WebpackError(message));
        }
      }
    });
  });
}
