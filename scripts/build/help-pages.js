import GithubSlugger from "github-slugger";
import { Marked } from "marked";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../paths.js";

const DOCS = join(ROOT, "docs");
const FIRST_PAGE = "functions.md";

const STYLE = `
  :root { color-scheme: light dark }
  body { font: 16px/1.55 "Segoe UI", system-ui, sans-serif; max-width: 52rem; margin: 0 auto; padding: 1rem }
  h2 { margin-top: 2em; border-bottom: 1px solid #8886 }
  table { border-collapse: collapse }
  th, td { border: 1px solid #8886; padding: 0.3em 0.6em; text-align: left; vertical-align: top }
  code { font: 0.9em Consolas, Menlo, monospace; overflow-wrap: anywhere }
  pre { background: #8882; padding: 0.7em; white-space: pre-wrap }
  img { max-width: 100% }
  footer { margin: 3em 0 1em; font-size: 0.9em }`;

function htmlName(page) {
  return page === FIRST_PAGE ? "help.html" : `help-${basename(page, ".md")}.html`;
}

function frame(title, body) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} – NCPA for Excel</title>
<link rel="icon" href="icons/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<main>${body}</main>
<footer>NCPA for Excel is free software under the <a href="license.txt">GNU GPL, version 3</a>.
It includes <a href="third-party-licenses.txt">software by others</a>.</footer>
</body>
</html>
`;
}

/** The function reference as a web page, with the pages and pictures of the manual that it leads to. */
export function helpPages() {
  const files = new Map();
  const pages = new Set([FIRST_PAGE]);
  for (const page of pages) {
    const slugger = new GithubSlugger();
    let title;
    const renderer = {
      heading({ tokens, depth }) {
        const html = this.parser.parseInline(tokens);
        const text = html.replace(/<[^>]*>/g, "");
        title ??= text;
        return `<h${depth} id="${slugger.slug(text.replace(/&[#\w]+;/g, ""))}">${html}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        if (/^(https?:|#)/.test(href)) return false;
        const text = this.parser.parseInline(tokens);
        const [, target, anchor] = /^([\w-]+\.md)(#.*|)$/.exec(href) ?? [];
        // The rest of the repository is not on the site.
        if (!target || !existsSync(join(DOCS, target))) return text;
        pages.add(target);
        return `<a href="${htmlName(target)}${anchor}">${text}</a>`;
      },
      image({ href }) {
        if (existsSync(join(DOCS, href))) files.set(href, readFileSync(join(DOCS, href)));
        return false;
      },
    };
    const body = new Marked({ renderer }).parse(readFileSync(join(DOCS, page), "utf8"));
    files.set(htmlName(page), frame(title, body));
  }
  return files;
}

/** The page and the heading of a function's help. */
export function helpAddress(functionName) {
  return `${htmlName(FIRST_PAGE)}#${new GithubSlugger().slug(`NCPA.${functionName}`)}`;
}
