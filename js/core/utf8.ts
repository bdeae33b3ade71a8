// The part of `TextEncoder` and `TextDecoder` that the cores use, for where there are none, as in Jest's jsdom.
// `encodeURIComponent` and its inverse know UTF-8, and `escape` and its inverse spell single bytes.

class Encoder {
  encode(text: string): Uint8Array<ArrayBuffer> {
    const bytes = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')))
    return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))
  }
}

class Decoder {
  decode(bytes: Iterable<number> = []): string {
    return decodeURIComponent(escape(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')))
  }
}

export function textCodecs(): { TextEncoder: typeof Encoder; TextDecoder: new () => Pick<Decoder, 'decode'> } {
  const { TextEncoder = Encoder, TextDecoder = Decoder } = globalThis as Partial<ReturnType<typeof textCodecs>>
  return { TextEncoder, TextDecoder }
}
