/** The errors of building views from markup. */

/** An error whose message already starts with its file and line. */
type Located = Error & { isLocated?: boolean };

export function locateErrorsIn(module: string): (error: unknown, at?: { line: number }) => Error {
  return (error, at) => {
    if ((error as Located | undefined)?.isLocated) return error as Located;
    const place = at ? `${module}:${at.line}` : module;
    const message = error instanceof Error ? error.message : String(error);
    return Object.assign(new Error(`${place}: ${message}`, { cause: error }), { isLocated: true });
  };
}

export function missingPage(name: string): Error {
  const file = `${name}.xml`;
  const twin = globalThis
    .getRegisteredModules()
    .find((module) => module.toLowerCase() === file.toLowerCase());
  const remedy = twin
    ? `The file ${twin} differs in letter case: make the two alike.`
    : `Create ${file} in the app's source folder, or correct the name.`;
  return new Error(`The page "${name}" does not exist. ${remedy}`);
}
