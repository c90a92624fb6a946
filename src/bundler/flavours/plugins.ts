/** Gets a flavour's Vite plugins. Vite wants every plugin before it says where the app is. */
import { resolve } from 'node:path';
import type { PluginOption } from 'vite';
import type { Context } from '../context.ts';
import type { Look } from '../../project/look.ts';
import { type PackageJson, readJson } from '../../project/config-files.ts';
import { loadProject, realPath } from '../../project/project.ts';
import { UserError } from '../../project/user-error.ts';
import { CORE, detectFlavour } from './index.ts';

export async function flavourPlugins(context: Context, dir: string, look: Look): Promise<PluginOption> {
  const root = realPath(resolve(dir));
  const packageJson = readJson<PackageJson>(root, 'package.json');
  const flavour = packageJson ? detectFlavour({ root, packageJson }) : CORE;
  if (flavour.plugins) context.project = await loadProject(root, look);
  return [
    await flavour.plugins?.(context),
    {
      name: 'nsweb:flavour',
      configResolved() {
        const { project } = context;
        if (project.flavour === flavour) return;
        throw new UserError(
          project.root === root
            ? `This is now a ${project.flavour.name} app. Stop the server and start it again.`
            : `The ${project.flavour.name} app is in ${project.root}, not in ${root}. Give that folder to the plugin: nsweb({ root }).`,
        );
      },
    },
  ];
}
