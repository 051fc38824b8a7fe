/** Bad input, as opposed to a bug: the message is one line for the user, and nothing changes. */
export class Refusal extends Error {}

export function refuse(message: string): never {
  throw new Refusal(message);
}
