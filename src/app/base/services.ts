// How views reach state. A service is an object that holds one feature's state, such as `Runs`. `createApp` makes
// one of each, and a view asks for it by its class.
import { createContext } from "preact";
import { useContext } from "preact/hooks";

type ClassOf<Service> = abstract new (...args: never) => Service;

export class Services {
  readonly #byClass = new Map<unknown, object>();

  /** Makes each of the values available to views, and gives them back. */
  add<Group extends Record<string, object>>(group: Group): Group {
    for (const service of Object.values(group)) this.#byClass.set(service.constructor, service);
    return group;
  }

  get<Service>(kind: ClassOf<Service>): Service {
    const service = this.#byClass.get(kind);
    if (!service) throw new Error(`A view asked for ${kind.name} before it was made.`);
    return service as Service;
  }
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useService<Service>(kind: ClassOf<Service>): Service {
  return (useContext(ServicesContext) as Services).get(kind);
}
