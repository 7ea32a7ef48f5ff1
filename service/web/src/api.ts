/** Requests to the service. A failure is thrown as an Error whose message is a plain sentence. */
import type { StoredModel } from "./report";
import { askForToken, authorization } from "./token";

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const isNotFound = (error: unknown): boolean => error instanceof Refusal && error.status === 404;

/** For answers without a problem document, as a proxy gives. */
const PLAIN_CAUSES: Record<number, string> = {
  413: "The file is larger than this service accepts.",
  502: "The service is not running. Try again in a moment.",
  503: "The service is busy. Try again in a moment.",
  504: "The service took too long to answer.",
};

async function refusal(response: Response): Promise<Refusal> {
  const { status } = response;
  const problem: { detail?: string; line?: number } | null = await response.json().catch(() => null);
  let sentence = problem?.detail ?? PLAIN_CAUSES[status] ?? `The service answered with error ${status}.`;
  if (problem?.line && !/\bline \d/i.test(sentence)) sentence += ` See line ${problem.line}.`;
  return new Refusal(status, sentence);
}

/** Sends again for as long as the service wants a token and the user offers one. */
async function answer(send: () => Promise<Response>): Promise<Response> {
  let response = await send();
  while (response.status === 401) {
    if (!(await askForToken())) throw new Refusal(401, "This service needs an access token.");
    response = await send();
  }
  if (!response.ok) throw await refusal(response);
  return response;
}

export function request(path: string, options: RequestInit = {}): Promise<Response> {
  return answer(() =>
    fetch(path, { ...options, headers: authorization() }).catch(() => {
      throw new Error("The service cannot be reached. Check your connection, and try again.");
    }),
  );
}

export async function getJson<Answer>(path: string, signal?: AbortSignal): Promise<Answer> {
  return (await request(path, { signal })).json();
}

export const modelPath = (id: string): string => `/v1/models/${encodeURIComponent(id)}`;

export interface UploadOptions {
  wholeBuilding: boolean;
  signal: AbortSignal;
  onProgress(share: number): void;
}

/** fetch cannot tell how much of a body has gone. */
function post(file: File, { wholeBuilding, signal, onProgress }: UploadOptions): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const transfer = new XMLHttpRequest();
    transfer.open("POST", wholeBuilding ? "/v1/models?scope=all" : "/v1/models");
    for (const [name, value] of Object.entries(authorization())) transfer.setRequestHeader(name, value);
    transfer.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    transfer.onload = () => resolve(new Response(transfer.responseText, { status: transfer.status }));
    transfer.onerror = transfer.onabort = () =>
      reject(new Error("The upload broke off. The service may be down, or the file larger than it accepts."));
    signal.onabort = () => transfer.abort();
    const form = new FormData();
    form.append("file", file);
    transfer.send(form);
  });
}

export async function upload(file: File, options: UploadOptions): Promise<StoredModel> {
  return (await answer(() => post(file, options))).json();
}

export const explain = (error: unknown): string => (error instanceof Error ? error.message : String(error));
