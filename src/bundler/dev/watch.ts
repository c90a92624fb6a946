/** Starts the development server afresh when the set of the app's files, or its configuration, changes. */
import type { Plugin } from 'vite';
import { envFiles } from '../../project/env.ts';
import { isInside } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { SETTINGS_FILES } from '../../project/settings/read.ts';
import { sourceFiles } from '../../project/source-files.ts';
import { webpackConfigFile } from '../../project/webpack/read.ts';
import type { Context } from '../context.ts';

/** Editors save by deleting and renaming, and a checkout touches many files; both settle within this. */
const SETTLE_MS = 100;
const CONFIG_FILES = [
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
  'nativescript.config.ts',
  'nativescript.config.js',
  ...SETTINGS_FILES,
  'postcss.config.js',
  'tailwind.config.js',
];

function fileList(project: Project): string {
  return sourceFiles(project, ['**/*.*'])
    .filter((file) => !/(~|\.(sw.|tmp|bak))$/.test(file))
    .join('\n');
}

export function watchPlugin(context: Context): Plugin {
  return {
    name: 'nsweb:watch',
    configureServer(server) {
      const { project } = context;
      const files = fileList(project);
      let timer: NodeJS.Timeout | undefined;
      let mustRestart = false;

      const settings = [
        project.resourcesDir,
        webpackConfigFile(project),
        ...envFiles(project, true),
        ...CONFIG_FILES.map((name) => `${project.root}/${name}`),
      ];
      server.watcher.add([project.sourceDir, ...settings]);
      server.watcher.on('all', (event, file) => {
        mustRestart ||= settings.some((path) => isInside(file, path));
        if (event === 'change' && !mustRestart) return;
        clearTimeout(timer);
        timer = setTimeout(() => {
          if (mustRestart || fileList(project) !== files) void server.restart();
        }, SETTLE_MS);
      });
      server.httpServer?.once('close', () => clearTimeout(timer));
    },
  };
}
