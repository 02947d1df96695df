// Go's linker cuts a module's data at every run of zeros, into some 100,000 segments.
// Joined again, they make the zipped module about 6% smaller.

const dataSection = 11;
const [activeSegment, constant, end] = [0x00, 0x41, 0x0b];

class Reader {
  at = 0;
  constructor(readonly bytes: Buffer) {}

  /** LEB128. The addresses are signed, but never negative. */
  number(): number {
    let value = 0;
    for (let scale = 1, more = true; more; scale *= 128) {
      const byte = this.bytes.readUInt8(this.at++);
      value += (byte & 127) * scale;
      more = byte > 127;
    }
    return value;
  }

  take(length: number): Buffer {
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  expect(...wanted: number[]): void {
    if (!this.take(wanted.length).equals(Buffer.from(wanted))) throw new Error("A data segment has an unknown form.");
  }
}

/** LEB128 padded to five bytes, which reads alike as signed and unsigned. */
const encoded = (value: number): number[] =>
  [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 127) | (shift < 28 ? 128 : 0));

function joinSegments(section: Reader): Buffer {
  const segments = Array.from({ length: section.number() }, () => {
    section.expect(activeSegment, constant);
    const address = section.number();
    section.expect(end);
    return { address, data: section.take(section.number()) };
  });
  const low = segments.reduce((least, { address }) => Math.min(least, address), Infinity);
  const high = segments.reduce((most, { address, data }) => Math.max(most, address + data.length), 0);
  const image = Buffer.alloc(high - low);
  for (const { address, data } of segments) data.copy(image, address - low);
  return Buffer.concat([
    Buffer.from([1, activeSegment, constant, ...encoded(low), end, ...encoded(image.length)]),
    image,
  ]);
}

export function withOneDataSegment(module: Buffer): Buffer {
  const reader = new Reader(module);
  const parts = [reader.take(8)];
  while (reader.at < module.length) {
    const id = reader.number();
    const content = reader.take(reader.number());
    const kept = id === dataSection ? joinSegments(new Reader(content)) : content;
    parts.push(Buffer.from([id, ...encoded(kept.length)]), kept);
  }
  return Buffer.concat(parts);
}
