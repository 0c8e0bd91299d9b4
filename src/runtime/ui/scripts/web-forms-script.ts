import { defineScript, type ShippedScript } from "../../hosting/scripts.js";
import source from "./browser/web-forms.js?script";

export const webFormsScript: ShippedScript = defineScript("WebForms", source);
