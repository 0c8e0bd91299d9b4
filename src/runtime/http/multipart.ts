import { Busboy } from "@fastify/busboy";
import { decodeText } from "./charsets.js";
import { HttpException } from "./http-exception.js";
import { HttpPostedFile } from "./http-posted-file.js";
import { plainBody, type RequestBody, tooManyFields } from "./request-body.js";

interface Part {
  readonly field: string;
  readonly fileName: string | undefined;
  readonly contentType: string;
  readonly chunks: Buffer[];
}

export async function parseMultipart(
  bytes: Buffer,
  contentType: string,
  charset: string,
  maxParts: number,
): Promise<RequestBody> {
  const parts = await splitParts(bytes, contentType, maxParts).catch((error: unknown) => {
    throw error instanceof HttpException ? error : new HttpException(400, "The multipart form is malformed.", error);
  });
  const body = plainBody(bytes);
  for (const { field, fileName, contentType, chunks } of parts) {
    const content = Buffer.concat(chunks);
    if (fileName === undefined) body.form.Add(field, decodeText(content, charset));
    else body.files.entries.push([field, new HttpPostedFile(fileName, contentType, content)]);
  }
  return body;
}

function splitParts(bytes: Buffer, contentType: string, maxParts: number): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    const parts: Part[] = [];
    // Fields are taken as bytes too, because the parser knows fewer character sets than we do.
    new Busboy({ headers: { "content-type": contentType }, limits: { parts: maxParts }, isPartAFile: () => true })
      .on("file", (field: string | undefined, stream, fileName: string | undefined, _encoding, contentType) => {
        const chunks: Buffer[] = [];
        parts.push({ field: field ?? "", fileName, contentType, chunks });
        stream.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", reject);
      })
      .on("partsLimit", () => reject(tooManyFields(maxParts)))
      .on("error", reject)
      .on("finish", () => resolve(parts))
      .end(bytes);
  });
}
