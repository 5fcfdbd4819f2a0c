/** What POSIX `cksum` prints for this input. */
export function cksum(text: string): string {
  const bytes = [...Buffer.from(text)];
  const { length } = bytes;
  for (let rest = length; rest > 0; rest >>>= 8) bytes.push(rest & 0xff);
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  }
  return `${~crc >>> 0} ${length}`;
}
