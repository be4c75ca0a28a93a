// The part of pako that JSZip calls, done by fflate, which the scripts hold anyway.
import * as fflate from 'fflate';

const DEFAULT_LEVEL = 6;

class Stream {
  constructor(stream) {
    this.stream = stream;
    stream.ondata = (bytes) => this.onData(bytes);
  }

  push(bytes, isLast) {
    this.stream.push(bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes), isLast);
  }
}

export class Deflate extends Stream {
  constructor({ level }) {
    super(new fflate.Deflate({ level: level < 0 ? DEFAULT_LEVEL : level }));
  }
}

export class Inflate extends Stream {
  constructor() {
    super(new fflate.Inflate());
  }
}
