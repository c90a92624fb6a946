/** Makes the enumerations that plugins export from their members' names, which are separated by spaces. */

type Names<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Names<Rest> : Text;

/** Each value is the member's name, or what `valueOf` makes of it. */
export function named<Text extends string>(
  names: Text,
  valueOf = (name: string) => name,
): Record<Names<Text>, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, valueOf(name)])) as Record<
    Names<Text>,
    string
  >;
}

export function lowerCased<Text extends string>(names: Text): Record<Names<Text>, string> {
  return named(names, (name) => name.toLowerCase());
}

/** As TypeScript compiles a numeric enum: with the way back from a number to its name. */
export function numbered<Text extends string>(names: Text, first = 0): Record<Names<Text>, number> {
  const pairs = names.split(' ').flatMap((name, index) => [
    [name, first + index],
    [first + index, name],
  ]);
  return Object.fromEntries(pairs) as Record<Names<Text>, number>;
}
