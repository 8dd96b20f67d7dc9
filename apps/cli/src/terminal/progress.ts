const BAR_WIDTH = 30;

/** A bar on standard error, drawn only on a terminal. */
export class ProgressBar {
  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {}

  show(label: string, done: number, total: number): void {
    if (!this.stream.isTTY) return;
    const share = total > 0 ? Math.min(1, Math.max(0, done / total)) : 1;
    const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    this.stream.write(`\r\x1b[K${label} ${bar} ${Math.floor(share * 100)} %`);
  }

  clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
  }
}
