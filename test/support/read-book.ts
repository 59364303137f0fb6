import { readFile } from "../../src/files/read-file";
import type { Book } from "../../src/cells/book";

export async function readBook(path: string): Promise<Book> {
  const contents = await readFile(path);
  if ("book" in contents) return contents.book;
  throw new Error(`${path} is no workbook.`);
}
