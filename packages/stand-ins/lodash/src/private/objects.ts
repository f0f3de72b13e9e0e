import { forOwn } from 'dashlet.forown';

export function baseForOwn(object: object | null | undefined, visit: () => unknown): unknown {
  return object && forOwn(object, visit);
}

export function baseProperty(key: PropertyKey): (object?: Record<PropertyKey, unknown> | null) => unknown {
  return (object) => object?.[key];
}
