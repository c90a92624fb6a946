/** Fetches fflate when it is first needed. */

export async function loadZip(): Promise<Pick<typeof import('fflate'), 'zipSync' | 'unzipSync'>> {
  const { zipSync, unzipSync } = await import('fflate');
  return { zipSync, unzipSync };
}
