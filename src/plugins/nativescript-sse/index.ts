/** The web implementation of nativescript-sse. It reads the stream through `fetch`, since an EventSource cannot send headers. */
import { fromObject, Observable } from '@nativescript/core';

const RETRY_MS = 2000;
/** A CR at the very end may be half of a CRLF. */
const LINE_END = /\r\n|\n|\r(?!$)/;

export class SSE {
  readonly events = new Observable();
  private connection?: AbortController;
  private retryMs = RETRY_MS;
  private lastEventId = '';
  private name = '';
  private data: string[] = [];

  constructor(
    private readonly url: string,
    private readonly headers: Record<string, string> = {},
  ) {
    this.connect();
  }

  /** As on Android, every event reaches `onMessage` without being asked for. */
  addEventListener(): void {}
  removeEventListener(): void {}

  connect(): void {
    if (!this.connection) void this.listen((this.connection = new AbortController()).signal);
  }

  close(): void {
    this.connection?.abort();
    this.connection = undefined;
  }

  private tell(eventName: string, facts: object): void {
    try {
      this.events.notify({ eventName, object: fromObject(facts) });
    } catch (error) {
      // A listener's fault is not the connection's.
      reportError(error);
    }
  }

  private async listen(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      try {
        await this.read(signal);
      } catch (error) {
        if (!signal.aborted) this.tell('onError', { error: (error as Error).message });
      }
      this.tell('willReconnect', { willReconnect: !signal.aborted });
      await new Promise((resolve) => setTimeout(resolve, this.retryMs));
    }
  }

  private async read(signal: AbortSignal): Promise<void> {
    const headers = {
      Accept: 'text/event-stream',
      ...this.headers,
      ...(this.lastEventId && { 'Last-Event-ID': this.lastEventId }),
    };
    const response = await fetch(this.url, { headers, signal, cache: 'no-store' });
    if (response.status !== 200) {
      this.tell('onError', { error: `${this.url} answered with the status ${response.status}.` });
      return this.close();
    }
    [this.name, this.data] = ['', []];
    this.tell('onConnect', { connected: true });
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = '', text; (text = (await reader.read()).value) !== undefined;) {
      const lines = (rest + text).split(LINE_END);
      rest = lines.pop()!;
      for (const line of lines) if (!signal.aborted) this.take(line);
    }
  }

  private take(line: string): void {
    if (line === '') return this.dispatch();
    const [, field, value] = /^([^:]*):? ?(.*)/s.exec(line)!;
    if (field === '') this.tell('onComment', { comment: value });
    else if (field === 'event') this.name = value;
    else if (field === 'data') this.data.push(value);
    else if (field === 'id') this.lastEventId = value;
    else if (field === 'retry' && /^\d+$/.test(value)) this.retryMs = Number(value);
  }

  private dispatch(): void {
    const { name, data, lastEventId, url } = this;
    [this.name, this.data] = ['', []];
    if (data.length > 0)
      this.tell('onMessage', {
        event: name || 'message',
        message: { data: data.join('\n'), lastEventId, origin: url },
      });
  }
}
