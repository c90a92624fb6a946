/** Serves apps through the same command that a user runs. */
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface AppSetup {
  appDir: string;
  look: 'android' | 'ios';
  /** What the app is told that it runs on. */
  platform?: 'web' | 'android' | 'ios';
  mode: 'dev' | 'build';
  /** The file that takes each plugin's place, by the plugin's name. */
  plugins?: Record<string, string>;
}

const COMMAND = fileURLToPath(new URL('../../bin/nsweb.js', import.meta.url));

/** One server for each setup, started when first needed. */
export class Servers {
  private readonly urls = new Map<string, Promise<string>>();
  private readonly processes: ChildProcess[] = [];
  private readonly sites: string[] = [];

  urlOf(setup: AppSetup): Promise<string> {
    const key = JSON.stringify([setup.appDir, setup.look, setup.platform, setup.mode, setup.plugins]);
    if (!this.urls.has(key)) this.urls.set(key, this.start(setup));
    return this.urls.get(key)!;
  }

  stop(): void {
    for (const child of this.processes) child.kill();
    for (const site of this.sites) rmSync(site, { recursive: true, force: true });
  }

  private async start({ appDir, look, platform = 'web', mode, plugins = {} }: AppSetup): Promise<string> {
    const target = ['--look', look, '--platform', platform];
    const env = { ...process.env, NSWEB_REPLACED_PLUGINS: JSON.stringify(plugins), NSWEB_FOR_TESTS: '1' };
    if (mode === 'dev') {
      const url = await this.listen(['dev', appDir, ...target, '--bare'], env);
      // The first request is answered when the app has been bundled.
      await fetch(url).then((response) => response.text());
      return url;
    }
    const site = mkdtempSync(join(tmpdir(), 'nsweb-site-'));
    this.sites.push(site);
    await promisify(execFile)(process.execPath, [COMMAND, 'build', appDir, ...target, '--out', site], {
      env,
    });
    return this.listen(['preview', site]);
  }

  /** Runs a command that serves, and gives its address. */
  listen(args: string[], env = process.env): Promise<string> {
    const child = spawn(process.execPath, [COMMAND, ...args, '--port', '0'], {
      env,
    });
    this.processes.push(child);
    return new Promise((resolve, reject) => {
      let output = '';
      const read = (chunk: Buffer): void => {
        output += chunk.toString();
        const url = /Local: +(\S+)\n/.exec(output)?.[1];
        if (url) resolve(url);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('close', () => reject(new Error(`nsweb could not serve the app:\n${output}`)));
    });
  }
}
