/** A made-up file, which gives `Resources` its members. Its path is apart, so that naming it loads no XML reader. */
export const RESOURCE_DECLARATIONS = "App_GlobalResources/Resources.d.ts";
