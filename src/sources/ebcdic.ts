/** For each byte of code page 037, its character's byte in Latin-1. */
const PAGE_037 = Buffer.from(
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f' +
    '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a' +
    '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac' +
    '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22' +
    'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4' +
    'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7' +
    '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff' +
    '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f',
  'hex',
);

/** The bytes on which the code pages disagree. */
const VARIANT_BYTES = Buffer.from(
  '43444748494a4f515458595a5b5f6367696a7071797b7c808c8e909c9e9fa0a1acadaeb0b1b5babbbcbdbec0cccdd0dcdde0ecfc',
  'hex',
);

/** A code page, its twin that has € in place of ¤, and its characters for the variant bytes. */
const PAGES: readonly (readonly [number, number | undefined, string])[] = [
  [37, 1140, 'äàåçñ¢|éèìß!$¬ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~ÐÝÞ^£§[]¯¨´{öò}üù\\ÖÜ'],
  [273, 1141, '{àåçñÄ!éèì~Ü$^[ÅÑöøÉ`#§Øðþ°æÆ¤µßÐÝÞ¢£@¬|¯¨´ä¦òü}ùÖ\\]'],
  [277, 1142, 'äà}çñ#!éèìß¤Å^Ä$Ñø¦É`ÆØ@ðþ°{[]µüÐÝÞ¢£§¬|¯¨´æöòå~ù\\ÖÜ'],
  [278, 1143, '{à}çñ§!`èìß¤Å^#$Ñöø\\éÄÖØðþ°æÆ]µüÐÝÞ¢£[¬|¯¨´ä¦òå~ùÉ@Ü'],
  [280, 1144, 'ä{å\\ñ°!]}~ßé$^ÄÅÑòøÉù£§Øðþ[æÆ¤µìÐÝÞ¢#@¬|¯¨´àö¦èü`çÖÜ'],
  [284, 1145, 'äàåç¦[|éèìß]$¬ÄÅ#ñøÉ`Ñ@Øðþ°æÆ¤µ¨ÐÝÞ¢£§^!¯~´{öò}üù\\ÖÜ'],
  [285, 1146, 'äàåçñ$|éèìß!£¬ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ¯ÐÝÞ¢[§^]~¨´{öò}üù\\ÖÜ'],
  [297, 1147, 'ä@å\\ñ°!{}ìß§$^ÄÅÑùøÉµ£àØðþ[æÆ¤`¨ÐÝÞ¢#]¬|¯~´éöòèü¦çÖÜ'],
  [500, 1148, 'äàåçñ[!éèìß]$^ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~ÐÝÞ¢£§¬|¯¨´{öò}üù\\ÖÜ'],
  [871, 1149, 'äàåçñÞ!éèìßÆ$ÖÄÅÑ¦øÉð#ÐØ`{°}]¤µö@Ý[¢£§¬|¯¨\\þ~òæüù´^Ü'],
  [1047, undefined, 'äàåçñ¢|éèìß!$^ÄÅÑ¦øÉ`#@Øðþ°æÆ¤µ~Ð[Þ¬£§Ý¨¯]´{öò}üù\\ÖÜ'],
];

const EURO_IN_WINDOWS_1252 = '\x80';
const [EBCDIC_SPACE, ASCII_SPACE, ASCII_LINE_FEED] = [0x40, 0x20, 0x0a];

export const EBCDIC_PAGES = PAGES.flatMap(([page, twin]) => [page, twin ?? []].flat()).sort((a, b) => a - b);

/** The character of each byte. Takes names such as `ebcdic`, `cp037` and `IBM-1047`. */
export function ebcdicCharacters(name: string): string | undefined {
  const digits = /^(?:ebcdic|ibm|cp|ccsid|[-_ ])*(\d+)$/i.exec(name)?.[1];
  const wanted = name.toLowerCase() === 'ebcdic' ? 37 : Number(digits);
  const [, twin, variants] = PAGES.find(([page, twin]) => wanted === page || wanted === twin) ?? [];
  if (variants === undefined) return undefined;
  const characters = wanted === twin ? variants.replace('¤', '€') : variants;
  const table = [...PAGE_037.toString('latin1')];
  VARIANT_BYTES.forEach((byte, index) => (table[byte] = characters.charAt(index)));
  return table.join('');
}

/** For each byte, its character's byte in Windows-1252. */
export function ebcdicTable(name: string): Buffer | undefined {
  const characters = ebcdicCharacters(name)?.replace('€', EURO_IN_WINDOWS_1252);
  return characters === undefined ? undefined : Buffer.from(characters, 'latin1');
}

/** Matches the characters of code page 037 that another would read otherwise. Pictures make `$` too common to doubt. */
export const VARIANT_CHARACTER = new RegExp(
  `[${[...VARIANT_BYTES].map((byte) => `\\x${PAGE_037.toString('hex', byte, byte + 1)}`).join('')}](?<!\\$)`,
);

export function looksLikeEbcdic(bytes: Buffer): boolean {
  let balance = 0;
  for (const byte of bytes)
    balance += Number(byte === EBCDIC_SPACE) - Number(byte === ASCII_SPACE || byte === ASCII_LINE_FEED);
  return balance > 0;
}
