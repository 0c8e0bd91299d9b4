import { TemplateControl } from "./template-control.js";
export class Page extends TemplateControl {}
