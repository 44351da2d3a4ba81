import { printPackage } from '../../model/syntax/printer.js';
import { readPackage } from '../../model/syntax/reader.js';

/** Missing if the text cannot be read. The printer needs only the names of resources. */
export function reprinted(text: string): string | undefined {
  const read = readPackage('', text, () => '').package;
  return read && printPackage(read);
}
