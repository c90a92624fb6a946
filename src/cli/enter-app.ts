/** Makes the app's folder the working one. NativeScript's tools run there, and Tailwind's settings rely on it. */
import { loadProject } from '../project/load.ts';
import type { Project } from '../project/project.ts';
import type { Settings } from '../project/settings/keys.ts';

export async function enterApp(dir: string, options: Settings): Promise<Project> {
  const project = await loadProject(dir, options);
  process.chdir(project.root);
  return project;
}
