/** An object that Vue's `ref` and `reactive` leave alone. Their Proxy would hide private members. */
export class Opaque {
  /** @internal */
  get __v_skip(): boolean {
    return true
  }
}
