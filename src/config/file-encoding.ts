/** The `fileEncoding` of `<globalization>`. It is needed before any file can be decoded, so the text is only searched. */
export function fileEncodingOf(rootWebConfigText: string): string | undefined {
  const text = rootWebConfigText.replace(/<!--[^]*?(?:-->|$)/g, "");
  return /<globalization\s[^<>]*?\bfileEncoding\s*=\s*["']\s*([^"'\s]+)/i.exec(text)?.[1];
}
