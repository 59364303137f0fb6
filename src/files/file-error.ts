import { InputError } from "../model/notice";

/** A refusal of a whole file. `place` is its path, with a line where one is to blame. */
export function fileError(place: string, code: string, message: string): InputError {
  return new InputError([{ code, message, cell: place }]);
}

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file or folder. Check the path.",
  ENOTDIR: "There is no such file or folder. Check the path.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission to use this file.",
  EPERM: "The file is locked or protected. If it is open in Excel, close it.",
  EBUSY: "The file is in use. If it is open in Excel, close it.",
  EROFS: "This disk is read-only.",
  ENOSPC: "The disk is full.",
};

/** Puts a failure of the file system in plain words; any other error is left as it is. */
export function explainSystemError(path: string, error: unknown): unknown {
  const { syscall, code = "", message } = error as NodeJS.ErrnoException;
  return syscall ? fileError(path, "file-access", REASONS[code] ?? message) : error;
}
