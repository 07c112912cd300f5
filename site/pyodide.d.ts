// As much of Pyodide as the worker uses. The site's build fetches the real one.
declare module "*/pyodide.mjs" {
  export function loadPyodide(options: { env: Record<string, string> }): Promise<{
    unpackArchive(data: ArrayBuffer, format: string, options: { extractDir: string }): void;
    runPython(code: string): unknown;
  }>;
}
