/** Tokens from `start` up to but not including `end`. */
export interface Stretch {
  readonly start: number;
  end: number;
}

/** Plain brackets have no name. */
export interface Call extends Stretch {
  name: string;
  readonly args: Stretch[];
  readonly within?: Argument;
}

export interface Argument {
  readonly call: Call;
  readonly index: number;
}
