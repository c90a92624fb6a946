/** A fault in what the user gave us. Its message names the cause and the remedy, and is shown without a stack. */
export class UserError extends Error {
  constructor(message: string, place?: Place) {
    super(place ? `${describePlace(place)}: ${message}` : message);
    this.name = 'UserError';
    // Vite and Rolldown print the stack of a plugin's error, which would bury the message.
    this.stack = this.message;
  }
}

export interface Place {
  /** Relative to the project. */
  file: string;
  line?: number;
  column?: number;
}

function describePlace({ file, line, column }: Place): string {
  return [file, line, line && column].filter(Boolean).join(':');
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
