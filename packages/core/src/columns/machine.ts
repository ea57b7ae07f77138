/** The WebAssembly side of a program. The records are those of assembly/step.ts. */
import { GuardbandError } from '../errors.js';
import { KERNELS_BASE64 } from './kernels.generated.js';
import type { Kernel } from './term.js';

// TypeScript declares this global only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<Kernel, unknown> & { execute: Execute } };
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Table: new (entries: { element: 'anyfunc'; initial: number }) => { set(index: number, kernel: unknown): void };
};

/** Runs the steps between two addresses. Returns the address of a guard that tripped, or 0. */
type Execute = (first: number, end: number, firstEvent: number, events: number) => number;

/** The kernels' own data lie below this line of zeros, which constant operands read. */
const ZEROS = 8192;
export const FIRST_FREE_ADDRESS = ZEROS + 64;
export const STEP_BYTES = 112;
const STRIDE_BYTES = 64;
const PAGE_BYTES = 65536;
const MOST_BYTES = 2 ** 31;
const MOST_KERNELS = 64;

export interface StepOperand {
  /** Absent for a constant. */
  readonly address: number | undefined;
  readonly scale: number;
  readonly offset: number;
}

export interface Step {
  readonly kernel: Kernel;
  readonly width: number;
  readonly output: number;
  readonly data: number;
  readonly inputStride: number;
  readonly size: number;
  readonly low: number;
  readonly high: number;
  readonly operands: readonly StepOperand[];
}

let compiled: object | undefined;

function decodeKernels(): Uint8Array {
  const text = atob(KERNELS_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The kernels, with a memory of their own. It never grows, so views of it stay valid. */
export class Machine {
  readonly buffer: ArrayBuffer;
  readonly execute: Execute;
  private readonly kernels: Record<Kernel, unknown>;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: MOST_KERNELS });
  private readonly indices = new Map<Kernel, number>();

  constructor(bytes: number) {
    if (bytes > MOST_BYTES) {
      throw new GuardbandError(
        `One event needs ${(bytes / 2 ** 30).toFixed(1)} GiB of memory, and 2 GiB is the limit. Use fewer stations or cases.`,
      );
    }
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    compiled ??= new WebAssembly.Module(decodeKernels());
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory, table: this.table } });
    [this.buffer, this.kernels, this.execute] = [memory.buffer, exports, exports.execute];
  }

  writeStep(address: number, step: Step): void {
    const words = new Uint32Array(this.buffer, address, STEP_BYTES / 4);
    const numbers = new Float64Array(this.buffer, address, STEP_BYTES / 8);
    words.set([this.indexOf(step.kernel), step.width, step.output, step.data, step.inputStride, step.size]);
    numbers.set([step.low, step.high], 3);
    step.operands.forEach((operand, i) => {
      words.set(operand.address === undefined ? [ZEROS, 0] : [operand.address, STRIDE_BYTES], 10 + 6 * i);
      numbers.set([operand.scale, operand.offset], 6 + 3 * i);
    });
  }

  private indexOf(kernel: Kernel): number {
    if (!this.indices.has(kernel)) {
      this.table.set(this.indices.size, this.kernels[kernel]);
      this.indices.set(kernel, this.indices.size);
    }
    return this.indices.get(kernel)!;
  }
}
