/** The source of frames for core's frame-rate meter. */

export class FPSCallback {
  private request?: number;

  constructor(private readonly onFrame: (timeMs: number) => void) {}

  get running(): boolean {
    return this.request !== undefined;
  }

  start(): void {
    this.request ??= requestAnimationFrame((time) => {
      this.request = undefined;
      this.start();
      this.onFrame(time);
    });
  }

  stop(): void {
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.request = undefined;
  }
}
