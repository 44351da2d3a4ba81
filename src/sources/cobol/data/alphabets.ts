/** The characters in the order that GnuCOBOL gives them for ALPHABET IS EBCDIC. The library's Alphabet has the same. */
const EBCDIC_ORDER = [
  '00010203ec09ca7fe2d2d30b0c0d0e0f10111213efc508cb1819dcd81c1d1e1f',
  'b7b8b9bbc40a171bcccdcfd0d1050607d9da16dddedfe004e3e5e9eb14159e1a',
  '20c9838485a0f28687a4d52e3c282bb3268288898aa18c8b8de121242a293b5e',
  '2d2fb28eb4b5b68f80a57c2c255f3e3fba90bcbdbef3c0c1c2603a2340273d22',
  'c3616263646566676869aeafc6c7c8f1f86a6b6c6d6e6f707172a6a791ce92a9',
  'e67e737475767778797aada8d45bd6d79b9c9dfa9fb1b0acabfcaafee45dbfe7',
  '7b414243444546474849e8939495a2ed7d4a4b4c4d4e4f505152ee968197a398',
  '5cf0535455565758595afdf599f7f6f930313233343536373839dbfb9af4eaff',
].join('');

export const CHARACTER_COUNT = 256;
export const ALL_CHARACTERS = Array.from({ length: CHARACTER_COUNT }, (_, code) => String.fromCharCode(code));
export const EBCDIC_RANKS: readonly string[] = [...Buffer.from(EBCDIC_ORDER, 'hex').toString('latin1')];

/** An order of characters other than that of their codes. */
export interface Alphabet {
  readonly name: string;
  /** The characters of each rank, lowest first. Those that are left out follow, in the order of their codes. */
  readonly ranks: readonly string[];
}

/** Also those of the characters that the alphabet leaves out. */
export function allRanksOf(alphabet: Alphabet | undefined): string[] {
  const ranks = alphabet?.ranks ?? [];
  const listed = new Set(ranks.join(''));
  return [...ranks, ...ALL_CHARACTERS.filter((it) => !listed.has(it))];
}
