/** A function that makes its value at the first call, and then gives the same one. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

type Memory<Key, T> = Pick<Map<Key, T>, "has" | "get"> & { set(key: Key, value: T): unknown };

/** `make`, run once for each key. */
export function onceEachKey<Key, T>(make: (key: Key) => T, made: Memory<Key, T> = new Map()): (key: Key) => T {
  return (key) => {
    const known = made.get(key);
    if (known !== undefined || made.has(key)) return known as T;
    const value = make(key);
    made.set(key, value);
    return value;
  };
}

/** `make`, run once for each object. The answers go when their objects do. */
export function onceEach<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  return onceEachKey(make, new WeakMap());
}
