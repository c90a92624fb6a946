/** Records the microphone into a file of the app's. */
import { keepFile } from '../_shared/device/files.ts';
import { knownState, requestPermission } from '../_shared/device/permissions.ts';
import { unhonouredMethods } from '../_shared/unhonoured.ts';

export class TNSRecorder {
  private recorder?: MediaRecorder;
  private saved?: Promise<unknown>;

  static CAN_RECORD(): boolean {
    return !!navigator.mediaDevices && 'MediaRecorder' in globalThis;
  }

  hasRecordPermission(): boolean {
    return knownState('microphone') === 'granted';
  }

  async requestRecordPermission(): Promise<void> {
    if (!(await requestPermission('microphone')))
      throw new Error('Permission to record audio is not granted. Allow the microphone for this site.');
  }

  async start({ filename, maxDuration }: { filename: string; maxDuration?: number }): Promise<void> {
    await this.requestRecordPermission();
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
    const recorder = (this.recorder = new MediaRecorder(stream));
    this.saved = new Promise<BlobEvent>((resolve) => (recorder.ondataavailable = resolve)).then(
      ({ data }) => {
        for (const track of stream.getTracks()) track.stop();
        return keepFile(new File([data], filename), filename);
      },
    );
    recorder.start();
    if (maxDuration) setTimeout(() => recorder.stop(), maxDuration);
  }

  async pause(): Promise<void> {
    this.recorder?.pause();
  }

  async resume(): Promise<void> {
    this.recorder?.resume();
  }

  async stop(): Promise<void> {
    this.recorder?.stop();
    await this.saved;
  }

  dispose(): Promise<void> {
    return this.stop();
  }

  isRecording(): boolean {
    return this.recorder?.state === 'recording';
  }
}
unhonouredMethods(TNSRecorder, 'TNSRecorder', 'getMeters');
