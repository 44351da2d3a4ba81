/** Leaves room for a number and an extension in the 255 bytes that file systems allow. */
export const LONGEST_STEM = 200;

/** The start of a file's name, which every file system takes. */
export function safeStem(name: string): string {
  return `${isDeviceName(name) ? '_' : ''}${name.slice(0, LONGEST_STEM)}`;
}

/** Windows takes such a file or folder for a device, whatever its extension. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
}
