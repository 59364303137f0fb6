/** Standard output or standard error. */
export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface Terminal {
  stdout: Stream;
  stderr: Stream;
}
