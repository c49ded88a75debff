/**
 * What the code asked for and Greenbar cannot do. Each is thrown, and kept as well, so that neither a `catch` nor
 * `toThrow` can turn it into a pass.
 */
export class Refusals {
  readonly #byMessage = new Map<string, Error>();

  refuse(message: string): never {
    const error = new Error(message);
    if (!this.#byMessage.has(message)) this.#byMessage.set(message, error);
    throw error;
  }

  /** For one that has been reported in another way. */
  forget(thrown: unknown): void {
    if (thrown instanceof Error) this.#byMessage.delete(thrown.message);
  }

  /** Those since the last call, less the ones that `reported` already tells of. */
  take(reported: readonly { message: string }[] = []): Error[] {
    const errors = [...this.#byMessage.values()];
    this.#byMessage.clear();
    return errors.filter((error) => !reported.some(({ message }) => message.endsWith(error.message)));
  }
}
