declare module 'snappyjs' {
  export function uncompress(block: Buffer): Buffer;
}

declare module 'lz4js' {
  export function decompressBlock(source: Buffer, target: Buffer, from: number, length: number, at: number): number;
}
