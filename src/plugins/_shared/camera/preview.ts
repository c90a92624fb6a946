/** A live picture from the camera. */
import { createElement } from '../../../engine/dom.ts';

export class Preview {
  readonly video = Object.assign(createElement('video', ''), {
    muted: true,
    playsInline: true,
    autoplay: true,
  });
  private starts = 0;

  constructor() {
    Object.assign(this.video.style, {
      position: 'absolute',
      inset: '0',
      width: '100%',
      height: '100%',
      objectFit: 'cover',
      background: 'black',
    });
  }

  get hasPicture(): boolean {
    return this.video.readyState >= this.video.HAVE_CURRENT_DATA;
  }

  async start(isFront = false): Promise<void> {
    this.stop();
    const id = this.starts;
    if (!navigator.mediaDevices)
      throw new Error('A browser gives the camera only to a secure page. Serve the app over HTTPS.');
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { facingMode: isFront ? 'user' : 'environment' },
    });
    if (id === this.starts) this.video.srcObject = stream;
    else for (const track of stream.getTracks()) track.stop();
  }

  stop(): void {
    this.starts++;
    for (const track of (this.video.srcObject as MediaStream | null)?.getTracks() ?? []) track.stop();
    this.video.srcObject = null;
  }

  /** What the camera sees now. */
  async snapshot(): Promise<File> {
    if (!this.hasPicture)
      throw new Error('The camera has no picture yet. Allow it for this site, and wait for its preview.');
    const canvas = new OffscreenCanvas(this.video.videoWidth, this.video.videoHeight);
    canvas.getContext('2d')!.drawImage(this.video, 0, 0);
    return new File([await canvas.convertToBlob({ type: 'image/jpeg' })], 'picture.jpg', {
      type: 'image/jpeg',
    });
  }
}
