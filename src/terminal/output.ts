/** What these functions need of a stream such as `process.stdout`. */
export interface Output {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
  write(text: string): unknown;
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
}

export function movesCursor(stream: Output): boolean {
  return stream.isTTY === true && process.env["TERM"] !== "dumb";
}
