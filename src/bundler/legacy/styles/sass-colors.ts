/** Writes the colours that today's Sass computes as the Sass of an app's day did, which is how core can read them. */

/** Sass writes a computed colour as `rgb(95%, 95%, 95%)`, which core would read as 95 out of 255. */
function withWholeChannels(css: string): string {
  return css.replace(/(?<=\brgba?\()[\d.]+%, [\d.]+%, [\d.]+%/g, (channels) =>
    channels.replace(/([\d.]+)%/g, (_, share: string) => String(Math.round((Number(share) * 255) / 100))),
  );
}

/** Sass once kept a lightened or darkened colour within range. Core would take 104% lightness for nearly black. */
function withinRange(css: string): string {
  return css.replace(/(?<=\bhsla?\()[^()]+/g, (channels) =>
    channels.replace(/-?[\d.]+(?=%)/g, (share) => String(Math.min(Math.max(Number(share), 0), 100))),
  );
}

export function withOldColors(css: string): string {
  return withinRange(withWholeChannels(css));
}
