import packedBinary from '#binary';
import createEngine, { type Engine } from '#engine';

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const builtIn = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (builtIn.fromBase64) return builtIn.fromBase64(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** The binary travels inside the script, so no host has to serve it with the right type. */
async function compile(): Promise<WebAssembly.Module> {
  const packed = fromBase64(packedBinary);
  const bytes = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** A new instance of the C++ core, with a memory of its own. */
export async function loadEngine(): Promise<Engine> {
  const module = await (compiled ??= compile());
  return new Promise((resolve, reject) => {
    createEngine({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}
