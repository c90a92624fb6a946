/** The web implementation of @nativescript-community/arraybuffers. With no native side to cross to, an array is just itself. */

export function createArrayBuffer(length: number, hasIntegers = false): Int8Array | Float32Array {
  return hasIntegers ? new Int8Array(length) : new Float32Array(length);
}

export function createNativeArray(length: number): number[] {
  return Array<number>(length).fill(0);
}

export function pointsFromBuffer<Points>(points: Points): Points {
  return points;
}

export function supportsDirectArrayBuffers(): boolean {
  return true;
}

export {
  createArrayBuffer as createArrayBufferOrNativeArray,
  pointsFromBuffer as arrayToNativeArray,
  pointsFromBuffer as nativeArrayToArray,
};
