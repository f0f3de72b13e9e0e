// Types for type tests to infer from. They are interfaces, which unlike type literals have no index signature.
export interface User {
  name: string;
  age: number;
  roles: string[];
  home?: { city: string };
}

export interface Server {
  host: string;
  port: number;
}
