// What the page uses of Emscripten's runtime, and the parts of WebAssembly that TypeScript does not know yet.

/** What the command writes about the program. `src/bin/glassic/web/page.rs` has the other side. */
interface Manifest {
  name: string;
  arguments: string[];
  variables: [string, string][];
  /** The contents hold the code, and then these files with their sizes. */
  codeSize: number;
  files: [string, number][];
  sourceFiles: string[];
  /** From each address on: the number of a source file, and a line. Line 0 is not the user's code. */
  lines: [number, number, number][];
}

interface Termios {
  c_iflag: number;
  c_lflag: number;
}

interface Stream {
  flags: number;
  tty?: { ops: object };
}

interface Runtime {
  ENV: Record<string, string>;
  FS: {
    ErrnoError: new (code: number) => Error;
    chdir(path: string): void;
    getStream(descriptor: number): Stream | undefined;
    mkdirTree(path: string): void;
    writeFile(path: string, bytes: Uint8Array): void;
  };
  GL: {
    registerContext(context: WebGL2RenderingContext, attributes: object): number;
    makeContextCurrent(handle: number): void;
    deleteContext(handle: number): void;
  };
  TTY: {
    stream_ops: object;
    default_tty_ops: { ioctl_tcgets(): Termios };
    default_tty1_ops: object;
  };
  stringToNewUTF8(text: string): number;
}

interface ProgramExports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  __wrap_exit(status: number): void;
  __main_argc_argv?(count: number, values: number): number;
  main?(count: number, values: number): number;
  glassic_keep_explain?(): void;
  malloc(size: number): number;
}

declare function createProgram(settings: {
  thisProgram: string;
  onAbort(cause: unknown): void;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: { exports: object }) => void): void;
}): Promise<Runtime>;

declare namespace WebAssembly {
  const Suspending: (new (body: (...values: never[]) => Promise<unknown>) => Function) | undefined;
  function promising(exported: Function): (...values: number[]) => Promise<number>;
}

interface ErrorConstructor {
  stackTraceLimit: number;
}
