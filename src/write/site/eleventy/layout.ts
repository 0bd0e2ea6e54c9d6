/** Fills one of the site's templates for Eleventy, with all that its configuration has added to Nunjucks. */
import type { Environment } from "nunjucks";
import type { CourseFiles } from "../../../model/context.ts";
import { createEnvironment, templateFault, withoutControls } from "../../theme/templates.ts";
import type { PageData } from "./api.ts";

type Callable = (...values: unknown[]) => unknown;

/** Nunjucks keeps these on an environment, though its types do not say so. */
interface Registers {
  filters: Record<string, Callable>;
  asyncFilters: string[];
  extensions: Record<string, { run?: Callable }>;
  globals: Record<string, unknown>;
}

function registersOf(environment: Environment): Registers {
  const read = <K extends keyof Registers>(name: K): Registers[K] => Reflect.get(environment, name);
  return {
    filters: read("filters"),
    asyncFilters: read("asyncFilters"),
    extensions: read("extensions"),
    globals: read("globals"),
  };
}

/** In our templates `page` is ours, but filters and shortcodes expect Eleventy's as `this.page`. */
function withEleventyPage(context: unknown): unknown {
  if (typeof context !== "object" || context === null) return context;
  const values: Record<string, unknown> = Reflect.get(context, "ctx");
  return Object.assign(Object.create(context), { ctx: { ...values, page: values.eleventyPage } });
}

/** An environment with our loader and whitespace rules, and Eleventy's filters, shortcodes and globals. */
export function layoutEnvironment(eleventy: Environment, files: CourseFiles): Environment {
  const environment = createEnvironment(files);
  const own = registersOf(environment);
  const { filters, asyncFilters, extensions, globals } = registersOf(eleventy);
  for (const [name, filter] of Object.entries(filters)) {
    if (filter === own.filters[name]) continue;
    const run = function (this: unknown, ...values: unknown[]): unknown {
      return filter.apply(withEleventyPage(this), values);
    };
    environment.addFilter(name, run, asyncFilters.includes(name));
  }
  for (const [name, extension] of Object.entries(extensions)) {
    const run: Callable = (context, ...values) => extension.run?.(withEleventyPage(context), ...values);
    environment.addExtension(name, Object.assign(Object.create(extension), { run }));
  }
  for (const [name, value] of Object.entries(globals)) environment.addGlobal(name, value);
  return environment;
}

export async function fillLayout(
  environment: Environment,
  template: string,
  data: PageData,
  values: { root: string; page: object },
): Promise<string> {
  const name = `site/${template}.njk`;
  const all = { ...data, ...values, page: { ...data.page, ...values.page }, eleventyPage: data.page };
  try {
    const markup = await new Promise<string>((resolve, reject) => {
      environment.render(name, all, (fault, result) => (fault ? reject(fault) : resolve(result ?? "")));
    });
    return withoutControls(markup);
  } catch (fault) {
    return templateFault(fault, `_includes/${name}`);
  }
}
