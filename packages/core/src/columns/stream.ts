/** The mixer of assembly/random.ts. */
function mix(counter: bigint): bigint {
  const start = BigInt.asUintN(64, counter + 0x9e3779b97f4a7c15n);
  const first = BigInt.asUintN(64, (start ^ (start >> 30n)) * 0xbf58476d1ce4e5b9n);
  const second = BigInt.asUintN(64, (first ^ (first >> 27n)) * 0x94d049bb133111ebn);
  return second ^ (second >> 31n);
}

/** Where the random stream of a place starts. */
export function streamKey(seed: number, place: string): bigint {
  let key = mix(mix(BigInt(seed)) ^ BigInt(place.length));
  for (let i = 0; i < place.length; i += 2)
    key = mix(key ^ BigInt(place.charCodeAt(i) + ((place.charCodeAt(i + 1) << 16) >>> 0)));
  return key;
}
