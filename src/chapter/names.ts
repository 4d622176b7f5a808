const safeName = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,63}$/u;
const windowsDevice = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** Says why a name cannot serve as a file name and a link anchor on every system. */
export function validateName(name: string): string | undefined {
  if (!safeName.test(name)) {
    return `The name "${name}" is not safe as a file name. Use up to 64 letters, digits and hyphens, as in "make-adder".`;
  }
  if (windowsDevice.test(name)) {
    return `The name "${name}" is reserved on Windows. Choose another.`;
  }
  return undefined;
}
