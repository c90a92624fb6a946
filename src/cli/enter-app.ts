/** Makes the app's folder the working one. NativeScript's tools run there, and Tailwind's settings rely on it. */
import type { Look } from '../project/look.ts';
import { loadProject, type Project } from '../project/project.ts';

export async function enterApp(dir: string, look: Look): Promise<Project> {
  const project = await loadProject(dir, look);
  process.chdir(project.root);
  return project;
}
