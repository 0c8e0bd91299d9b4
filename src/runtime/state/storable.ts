/** How view state keeps the instances of one class: as data, under a name. Only classes that ask for it are kept. */
export interface Storable<Instance extends object = object, Data = unknown> {
  readonly name: string;
  save(instance: Instance): Data;
  load(data: Data): Instance;
}

const byPrototype = new WeakMap<object, Storable>();
const byName = new Map<string, Storable>();

export function makeStorable<Instance extends object, Data>(
  { prototype }: { readonly prototype: Instance },
  storable: Storable<Instance, Data>,
): void {
  byPrototype.set(prototype, storable);
  byName.set(storable.name, storable);
}

export function storableOf(instance: object): Storable | undefined {
  return byPrototype.get(Object.getPrototypeOf(instance) as object);
}

export function storableNamed(name: unknown): Storable {
  const storable = byName.get(name as string);
  if (!storable) throw new RangeError(`The data holds a '${String(name)}', whose module has not been imported.`);
  return storable;
}

/** `[Serializable]`: lets view state keep the fields of this class's instances. They come back without `new`. */
export function serializable(type: { readonly prototype: object }, name: string): void {
  makeStorable(type, {
    name,
    save: (instance) => ({ ...instance }),
    load: (fields) => Object.setPrototypeOf(fields, type.prototype) as object,
  });
}
