/** The web implementation of nativescript-sse. It reads the stream through `fetch`, since an EventSource cannot send headers. */
import { fromObject, Observable } from '@nativescript/core';
import { createParser } from 'eventsource-parser';

const RETRY_MS = 2000;

export class SSE {
  readonly events = new Observable();
  private connection?: AbortController;
  private retryMs = RETRY_MS;
  private lastEventId = '';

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
    this.tell('onConnect', { connected: true });
    const parser = createParser({
      onRetry: (ms) => (this.retryMs = ms),
      onComment: (comment) => signal.aborted || this.tell('onComment', { comment }),
      onEvent: ({ event = 'message', data, id = this.lastEventId }) => {
        if (signal.aborted) return;
        this.lastEventId = id;
        this.tell('onMessage', { event, message: { data, lastEventId: id, origin: this.url } });
      },
    });
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    for (let text; (text = (await reader.read()).value) !== undefined;) parser.feed(text);
  }
}
