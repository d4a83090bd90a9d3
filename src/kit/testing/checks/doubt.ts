/** A way in which the model may differ from the machine. */
export interface Doubt {
  readonly advice: string;
  /** Whether it could change what the machine does. */
  readonly matters: boolean;
}
